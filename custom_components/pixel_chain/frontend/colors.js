// The colours to paint with, and how a light's colour is shown and named.

/** @import { State, Tint, Translate } from "./types.js" */

/** @type {Record<string, string>} */
export const BRUSH_COLORS = {
  red: "#ff0000",
  orange: "#ff8000",
  yellow: "#ffe000",
  green: "#00ff00",
  cyan: "#00ffff",
  blue: "#0000ff",
  purple: "#a000ff",
  pink: "#ff30a0",
  warm_white: "#ffbe6e",
  white: "#ffffff",
};
// Dim, so that an effect stands out from them.
export const BACKGROUNDS = {
  red: "#500000",
  green: "#004010",
  blue: "#000060",
  warm_white: "#503818",
};
export const BLACK = "#000000";
export const WHITE = "#ffffff";

// Pale, so that a mark is not taken for a light.
const SEGMENT_COLORS = ["#64b5f6", "#ffb74d", "#81c784", "#f06292", "#b39ddb", "#4dd0e1"];

/** @param {number} number */
export function segmentColor(number) {
  return SEGMENT_COLORS[number % SEGMENT_COLORS.length];
}

const UNLIT = [44, 47, 54];
// Single-colour LEDs have no known colour, and grey would read as switched off.
const LAMP = [1, 0.87, 0.64];
const NO_TINT = [1, 1, 1];
// A dim LED still stands out in a room, where the same value on a screen looks black.
const LIFTED = Float32Array.from({ length: 256 }, (_, peak) => (peak / 255) ** 0.65);

/**
 * Write a frame's light at `from` as the pixel at `to`. Both count bytes.
 * @param {ArrayLike<number>} frame
 * @param {number} from
 * @param {Uint8ClampedArray} pixels
 * @param {number} to
 * @param {boolean} [dimmer]
 */
export function showColor(frame, from, pixels, to, dimmer) {
  const peak = Math.max(frame[from], frame[from + 1], frame[from + 2]);
  const share = LIFTED[peak];
  const gain = peak && (share * 255) / peak;
  const tint = dimmer ? LAMP : NO_TINT;
  for (let channel = 0; channel < 3; channel++) {
    pixels[to + channel] =
      frame[from + channel] * gain * tint[channel] + UNLIT[channel] * (1 - share);
  }
  pixels[to + 3] = 255;
}

/**
 * Say what a light shows, as in "Red, 50%".
 * @param {Uint8Array | number[]} rgb
 * @param {boolean} dimmer
 * @param {Translate} text
 */
export function describeColor(rgb, dimmer, text) {
  const peak = Math.max(...rgb);
  if (peak === 0) return text("color_off");
  /** @param {string} name */
  const distance = (name) =>
    Math.hypot(...channels(BRUSH_COLORS[name]).map((value, at) => value - (rgb[at] * 255) / peak));
  const [nearest] = Object.keys(BRUSH_COLORS).sort((one, other) => distance(one) - distance(other));
  const percent = text("percent", { number: toPercent(peak) });
  return `${text(`color_${dimmer ? "on" : nearest}`)}, ${percent}`;
}

/** @param {number} brightness */
export function toPercent(brightness) {
  return Math.max(Math.round(brightness / 2.55), 1);
}

/**
 * Return a light's colour, or null if it is white.
 * @param {State} [state]
 * @returns {Tint | null}
 */
export function lightColor(state) {
  const { rgb_color, rgbw_color, color_temp_kelvin, color_mode } = state?.attributes ?? {};
  if (!rgb_color || Math.min(...rgb_color) === 255) return null;
  const hex = toHex(rgb_color);
  if (color_mode === "color_temp") return { hex, color: `${color_temp_kelvin}K` };
  return { hex, color: color_mode === "rgbw" ? rgbw_color : rgb_color };
}

/**
 * @param {string} one
 * @param {string} other
 */
export function colorDistance(one, other) {
  const others = channels(other);
  return Math.hypot(...channels(one).map((value, at) => value - others[at]));
}

/** @param {string[]} colors */
export function gradient(colors) {
  return `linear-gradient(90deg, ${[...colors, ...(colors.length < 2 ? colors : [])]})`;
}

/** @param {string} hex */
export function channels(hex) {
  return [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));
}

/**
 * Return a colour's R, G, B and W.
 * @param {string} hex
 */
export function rgbw(hex) {
  return [...channels(hex), parseInt(hex.slice(7) || "0", 16)];
}

/** @param {number[]} levels */
export function toHex(levels) {
  return `#${levels.map((level) => level.toString(16).padStart(2, "0")).join("")}`;
}

/**
 * Return a colour as a screen shows it, with its white mixed in.
 * @param {string} hex
 */
export function onScreen(hex) {
  const [red, green, blue, white] = rgbw(hex);
  return toHex([red, green, blue].map((level) => Math.min(level + white, 255)));
}
