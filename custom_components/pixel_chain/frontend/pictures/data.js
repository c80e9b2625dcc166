// A picture's data, as `get_picture` answers with it, in a form that can be edited.

import { DISPLAYS } from "../catalog.js";
import { rgbw } from "../colors.js";

/**
 * @typedef {{color: string, brightness?: number, effect?: string, segment?: string}} Group
 * @typedef {Group & {count: number}} Run
 * @typedef {Record<string, unknown>} Tuning An effect's fields, with its display.
 * @typedef {Tuning & {groups: Run[], segments?: Record<string, Tuning>}} PictureData
 * @typedef {{effect: string, segment?: string}} Layer An effect, and the light that it runs over.
 * @typedef {{effect: string} & Record<string, unknown>} Look
 *
 * @typedef {object} Sketch It is never changed, so earlier ones serve for undo.
 * @property {Group[]} groups One for each of the light's.
 * @property {Tuning} tuning
 * @property {Record<string, Tuning>} segments
 */

const FULL = 255;
/** @type {Group} */
const DARK = { color: "off" };
const BLACK = /^#0+$/;
const WHITES = ["#ffffff", "#000000ff"];
const NOT_IN_A_LOOK = [
  "version",
  "lettering",
  "cut_out",
  "icon",
  "align",
  "backdrop",
  "png",
  "formula_name",
  ...Object.keys(DISPLAYS),
];

/**
 * Lay data out on a light as it would show there: cut off, or filled up.
 * @param {PictureData} data
 * @param {number} length
 * @returns {Sketch}
 */
export function sketchOf({ groups: runs, segments = {}, ...tuning }, length) {
  const saved = runs.flatMap(({ count, ...group }) => Array(count).fill(group));
  const filler = runs.length === 1 ? saved[0] : DARK;
  return { groups: Array.from({ length }, (_, at) => saved[at] ?? filler), tuning, segments };
}

/**
 * @param {Sketch} sketch
 * @returns {PictureData}
 */
export function dataOf({ groups, tuning, segments }) {
  /** @type {Run[]} */
  const runs = [];
  groups.forEach((group, at) => {
    const before = groups[at - 1];
    const goesOn = before?.color === group.color && before.brightness === group.brightness;
    if (goesOn && isIn(before, group)) runs[runs.length - 1].count += 1;
    else runs.push({ count: 1, ...group });
  });
  return { ...tuning, groups: runs, ...(Object.keys(segments).length ? { segments } : {}) };
}

/**
 * @param {Sketch} sketch
 * @param {{indexes: ArrayLike<number>, colors: string[], brightness?: number}} stroke
 * @returns {Sketch}
 */
export function painted(sketch, { indexes, colors, brightness = FULL }) {
  const groups = [...sketch.groups];
  for (let at = 0; at < indexes.length; at++) {
    const color = colors[at % colors.length];
    groups[indexes[at]] = BLACK.test(color) ? DARK : { color, brightness };
  }
  return { ...sketch, groups };
}

/**
 * Return a group's red, green, blue, white and brightness, or null for a colour temperature.
 * @param {Group} group
 */
export function channelsOf({ color, brightness = FULL }) {
  if (color === DARK.color) return [0, 0, 0, 0, 0];
  if (!color.startsWith("#")) return null;
  return [...rgbw(color), brightness];
}

/**
 * @param {Sketch} sketch
 * @returns {Layer[]}
 */
export function layersOf({ groups }) {
  /** @type {Layer[]} */
  const layers = [];
  for (const group of new Set(groups)) {
    const { effect, segment } = group;
    if (effect && !layers.some((layer) => isIn(group, layer))) layers.push({ effect, segment });
  }
  return layers;
}

/**
 * Return a layer as the fields of `play`.
 * @param {Sketch} sketch
 * @param {Layer} layer
 * @returns {Look}
 */
export function lookOf(sketch, layer) {
  const groups = sketch.groups.filter((group) => isIn(group, layer));
  const tuning = Object.entries(tuningOf(sketch, layer));
  const look = Object.fromEntries(tuning.filter(([key]) => !NOT_IN_A_LOOK.includes(key)));
  // Data names a saved palette and lists its colours too.
  if (look.palette === "default") delete look.palette;
  if (look.palette || !(/** @type {unknown[] | undefined} */ (look.colors)?.length)) {
    delete look.colors;
  }
  const { color } = groups[0];
  if (!WHITES.includes(color) && groups.every((each) => each.color === color)) look.color = color;
  const brightness = groups.reduce((most, each) => Math.max(most, each.brightness ?? FULL), 1);
  return { ...look, effect: layer.effect, brightness };
}

/**
 * Change what differs between a layer's look and this one, and keep all else.
 * @param {Sketch} sketch
 * @param {Layer} layer
 * @param {Record<string, unknown>} look
 * @returns {Sketch}
 */
export function withLook(sketch, layer, look) {
  const before = lookOf(sketch, layer);
  const differs = (/** @type {string} */ key) =>
    JSON.stringify(look[key]) !== JSON.stringify(before[key]);
  const changed = Object.keys({ ...before, ...look }).filter(differs);
  if (differs("palette") || differs("colors")) changed.push("palette", "colors");
  const tuning = { ...tuningOf(sketch, layer) };
  for (const key of changed.filter((each) => each !== "color" && each !== "brightness")) {
    if (look[key] === undefined) delete tuning[key];
    else tuning[key] = look[key];
  }
  const factor = Number(look.brightness ?? FULL) / Number(before.brightness);
  const groups = sketch.groups.map((group) => {
    if (!isIn(group, layer)) return group;
    const white = WHITES.find((each) => each.length === group.color.length) ?? WHITES[0];
    return {
      ...group,
      color: differs("color") ? String(look.color ?? white) : group.color,
      brightness: Math.max(Math.round((group.brightness ?? FULL) * factor), 1),
    };
  });
  if (layer.segment === undefined) return { ...sketch, groups, tuning };
  return { ...sketch, groups, segments: { ...sketch.segments, [layer.segment]: tuning } };
}

/**
 * @param {Partial<Layer>} group
 * @param {Partial<Layer>} layer
 */
export function isIn(group, layer) {
  return group.effect === layer.effect && group.segment === layer.segment;
}

/**
 * @param {Sketch} sketch
 * @param {Layer} layer
 */
function tuningOf(sketch, { segment }) {
  return segment === undefined ? sketch.tuning : sketch.segments[segment];
}
