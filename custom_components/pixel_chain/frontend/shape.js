// Reads where a light's groups lie from its description. An index counts from 0, a number from 1.

/** @import { LightMap, Range } from "./types.js" */

export const NO_CELL = -1;

/**
 * @param {number} from
 * @param {number} to
 */
export function sequence(from, to) {
  const step = to < from ? -1 : 1;
  return Array.from({ length: Math.abs(to - from) + 1 }, (_, at) => from + at * step);
}

/**
 * Return the indexes in some ranges of numbers, in their order and direction.
 * @param {Range[]} ranges
 */
export function indexesIn(ranges) {
  return ranges.flatMap(([first, last]) => sequence(first - 1, last - 1));
}

/**
 * Return how far along some ranges an index is, counted from 1, or 0 if it is outside.
 * @param {Range[]} ranges
 * @param {number} index
 */
export function positionIn(ranges, index) {
  let before = 0;
  for (const [first, last] of ranges) {
    const [fromFirst, span] = [Math.abs(index + 1 - first), Math.abs(last - first)];
    if (fromFirst + Math.abs(index + 1 - last) === span) return before + fromFirst + 1;
    before += span + 1;
  }
  return 0;
}

/**
 * Return the cell of each of `count` lights, given the map of those in `ranges`.
 * @param {LightMap} map
 * @param {Range[]} ranges
 * @param {number} count
 */
export function cellsOf({ strides }, ranges, count) {
  const cells = new Int32Array(count).fill(NO_CELL);
  const indexes = indexesIn(ranges);
  let [cell, at] = [0, 0];
  for (const [stride, repeats] of strides) {
    for (let left = repeats; left > 0; left--) cells[indexes[at++]] = cell += stride;
  }
  return cells;
}

/**
 * Return how many lights have a cell on a map.
 * @param {LightMap} map
 */
export function countPlaced({ strides }) {
  let [cell, count] = [0, 0];
  for (const [stride, repeats] of strides) {
    for (let left = repeats; left > 0; left--) count += Number((cell += stride) !== NO_CELL);
  }
  return count;
}

/** @param {{map?: LightMap | null}} light */
export function isPanel({ map }) {
  return map?.kind === "panel";
}

/**
 * Return ranges as a form takes them, or with "–" as they are read.
 * @param {Range[]} ranges
 */
export function writeRanges(ranges, dash = "-") {
  return ranges.map(([first, last]) => (first === last ? first : first + dash + last)).join(", ");
}
