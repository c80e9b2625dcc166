// The rules for a look's fields, which are those of the action `pixel_chain.play`.

import { DISPLAYS, OWN_COLORS, PICTURE_PREFIX, PLAYLIST_PREFIX } from "./catalog.js";
import { BLACK, onScreen, toHex, WHITE } from "./colors.js";

/** @import { Effect, Fields } from "./types.js" */

/**
 * @typedef {object} KnownFields
 * @property {string} [effect]
 * @property {string | number[]} [color] In hex, as channels, or a temperature such as "2700K".
 * @property {string[]} [colors]
 * @property {string} [palette]
 * @property {string} [background]
 * @property {number} [brightness]
 * @property {number} [speed]
 * @property {number} [size]
 *
 * @typedef {KnownFields & Fields} Look In a change, a field that is `undefined` is cleared.
 */

export const NORMAL_PERCENT = 100;
export const SLOWEST = 10;
const COLOR_FIELDS = ["color", "colors", "palette", "background"];

/**
 * Return whether a field changes what an effect shows. One that the catalog is silent on does.
 * @param {Record<string, Effect>} catalog
 * @param {string | undefined} effect
 * @param {string} field
 * @param {boolean} [dimmer] Whether the LEDs have a single colour.
 */
export function honours(catalog, effect = "", field, dimmer = false) {
  if (field === "brightness") return true;
  if (dimmer && COLOR_FIELDS.includes(field)) return false;
  if (!Object.hasOwn(catalog, effect)) {
    const isSaved = [PICTURE_PREFIX, PLAYLIST_PREFIX].some((each) => effect.startsWith(each));
    return isSaved ? field === "speed" : Boolean(DISPLAYS[effect]?.includes(field));
  }
  // Any effect can be tinted. `takes_color` says that it has no colours of its own.
  if (field === "color") return true;
  return catalog[effect][`takes_${field === "colors" ? "palette" : field}`] !== false;
}

/**
 * @param {Look} look
 * @param {Look} change
 * @returns {Look}
 */
export function changed(look, change) {
  const fields = Object.entries({ ...look, ...change });
  return Object.fromEntries(fields.filter(([, value]) => value !== undefined));
}

/**
 * Return the change that makes a colour, a palette or some colours the only ones that show.
 * @param {Pick<Look, "color" | "colors" | "palette">} choice
 * @returns {Look}
 */
export function onlyColoring({ color, colors, palette = OWN_COLORS }) {
  return {
    color: color === WHITE ? undefined : color,
    colors,
    palette: colors ? undefined : palette,
  };
}

/**
 * Return a change as `pixel_chain.adjust` takes it, where a missing field stays as it is.
 * @param {Look} change
 * @returns {Look}
 */
export function asAdjustment(change) {
  const cleared = Object.entries({ color: WHITE, background: BLACK }).filter(
    ([field]) => field in change && change[field] === undefined,
  );
  return changed(change, Object.fromEntries(cleared));
}

/**
 * Return the look that an effect's tile stands for, at the light's own speed and size.
 * @param {string} effect
 * @param {{speed: number, size: number} | undefined} usual
 * @param {Pick<Look, "color" | "palette">} coloring
 * @returns {Look}
 */
export function startingLook(effect, usual, coloring) {
  // An effect that starts held would look broken.
  const speed = usual && usual.speed >= SLOWEST ? usual.speed : undefined;
  return changed({ effect }, { speed, size: usual?.size, ...coloring });
}

/**
 * Return a look's colour in hex, as near as a screen shows it.
 * @param {Look["color"]} color
 */
export function hexOf(color) {
  if (color === undefined) return undefined;
  if (typeof color === "string" && color.endsWith("K")) {
    return parseInt(color) < 4500 ? "#ffbe6e" : "#e8f0ff";
  }
  return onScreen(typeof color === "string" ? color : toHex(color));
}
