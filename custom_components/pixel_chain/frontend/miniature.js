// Fits a light's groups into a preview's box, and turns its frames into pixels. Sizes are CSS pixels.

import { showColor } from "./colors.js";
import { cellsOf } from "./shape.js";

/**
 * @import { LightMap } from "./types.js"
 *
 * @typedef {{length: number, map: LightMap}} Outline Where the groups that are sent lie.
 *
 * @typedef {object} Places
 * @property {Int32Array} cells Each group's cell, counted in rows. Groups may share one.
 * @property {number} columns
 * @property {number} rows
 *
 * @typedef {Places & {width: number, height: number, look: "dots" | "bars" | "screen"}} Miniature
 * @typedef {{width: number, height: number}} Box
 */

const SMALLEST_DOT = 4;
const SMALLEST_DOT_OF_LINE = 8;
const LARGEST_DOT = 24;
const THICKEST_BAR = 18;
// With groups in fewer of its cells than this, a map is mostly holes, as a snowflake is.
const SPARSE = 0.5;

/**
 * Lay a light out in a box, or with `row` in one row.
 * @param {Outline} light
 * @param {Box} box
 * @param {boolean} row
 * @returns {Miniature}
 */
export function fit(light, box, row) {
  const places = placesOf(light);
  const kind = light.map.kind;
  if (kind === "panel" && !row) return fitPanel(places, box);
  if (kind === "panel") return fitBars(merge(places, 1, places.rows), box);
  return fitBars(row ? inOneRow(places) : places, box);
}

/**
 * Write a frame as the pixels of the `lamps`, and of the `glow` around them.
 * Of the groups in one cell the brightest shows, so that a lone spark is not lost.
 * @param {Uint8Array} frame
 * @param {Int32Array} cells
 * @param {boolean} dimmer
 * @param {Uint8ClampedArray} lamps
 * @param {Uint8ClampedArray} glow
 */
export function render(frame, cells, dimmer, lamps, glow) {
  const peaks = new Int16Array(lamps.length / 4).fill(-1);
  for (let index = 0; index < cells.length; index++) {
    const [cell, from] = [cells[index], index * 3];
    const peak = Math.max(frame[from], frame[from + 1], frame[from + 2]);
    if (peak <= peaks[cell]) continue;
    peaks[cell] = peak;
    showColor(frame, from, lamps, cell * 4, dimmer);
  }
  glow.set(lamps);
  peaks.forEach((peak, cell) => (glow[cell * 4 + 3] = Math.sqrt(Math.max(peak, 0) * 255)));
}

/**
 * @param {Outline} light
 * @returns {Places}
 */
function placesOf({ length, map }) {
  return { cells: cellsOf(map, [[1, length]], length), columns: map.width, rows: map.height };
}

/**
 * Join the steps of stairs end to end.
 * @param {Places} places
 * @returns {Places}
 */
function inOneRow(places) {
  if (places.rows === 1) return places;
  return { cells: places.cells.map((_, at) => at), columns: places.cells.length, rows: 1 };
}

/**
 * Make one cell of each block of cells, so many `across` and `down`.
 * @param {Places} places
 * @param {number} across
 * @param {number} down
 * @returns {Places}
 */
function merge({ cells, columns, rows }, across, down) {
  const fewer = Math.ceil(columns / across);
  /** @param {number} cell */
  const merged = (cell) =>
    Math.floor(Math.floor(cell / columns) / down) * fewer + Math.floor((cell % columns) / across);
  return {
    cells: cells.map(merged),
    columns: fewer,
    rows: Math.ceil(rows / down),
  };
}

/**
 * A line or stairs, stretched to the box's width.
 * @param {Places} all
 * @param {Box} box
 * @returns {Miniature}
 */
function fitBars(all, box) {
  const places = merge(all, Math.ceil(all.columns / box.width), 1);
  const { columns, rows } = places;
  const pitch = Math.min(box.width / columns, box.height / rows, LARGEST_DOT);
  if (rows === 1 && pitch >= SMALLEST_DOT_OF_LINE) {
    return { ...places, width: pitch * columns, height: pitch, look: "dots" };
  }
  const thickness = Math.max(Math.floor(Math.min(box.height / rows, THICKEST_BAR)), 1);
  return {
    ...places,
    width: box.width,
    height: Math.min(thickness * rows, box.height),
    look: "bars",
  };
}

/**
 * A panel, with square cells.
 * @param {Places} all
 * @param {Box} box
 * @returns {Miniature}
 */
function fitPanel(all, box) {
  /** @param {Places} places */
  const pitchOf = ({ columns, rows }) =>
    Math.min(box.width / columns, box.height / rows, LARGEST_DOT);
  const sparse = all.cells.length < all.columns * all.rows * SPARSE;
  const block = Math.ceil((sparse ? SMALLEST_DOT + 1 : 1) / pitchOf(all));
  const places = merge(all, block, block);
  const fitting = pitchOf(places);
  const dots = fitting >= SMALLEST_DOT;
  // Dots are even only on whole pixels.
  const pitch = dots ? Math.floor(fitting) : fitting;
  const [width, height] = [pitch * places.columns, pitch * places.rows];
  return { ...places, width, height, look: dots ? "dots" : "screen" };
}
