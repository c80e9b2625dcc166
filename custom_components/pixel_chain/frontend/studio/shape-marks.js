// Turns a drag over the preview into answers for a segment's flow, and answers into marks.

import { cellsOf, indexesIn, NO_CELL, sequence, writeRanges } from "../shape.js";

/** @import { Light, Range } from "../types.js" */
/** @import { Values } from "./flow.js" */

/**
 * @typedef {object} Drag
 * @property {number} from The index of the light at which it began.
 * @property {number} to
 * @property {Range[]} before What was marked then.
 * @property {Values} [values] What the page held then.
 */

// The share of a range, at each end, by which a drag resizes it and does not move it.
const HANDLE = 0.2;

/**
 * Join numbers that follow one another, upward or downward, into ranges.
 * @param {number[]} numbers
 */
function runsOf(numbers) {
  /** @type {Range[]} */
  const runs = [];
  for (const number of numbers) {
    const run = runs.at(-1);
    if (run && Math.abs(number - run[1]) === 1) run[1] = number;
    else runs.push([number, number]);
  }
  return runs;
}

/**
 * Return the range that a drag makes: inside the marked one it moves that, or one of its ends.
 * @param {Drag} drag
 * @param {number} length
 * @returns {Range}
 */
export function draggedRange({ from, to, before }, length) {
  /** @param {number[]} ends */
  const ordered = (...ends) =>
    ends.map((end) => Math.min(Math.max(end, 1), length)).sort((one, other) => one - other);
  const [start, way] = [from + 1, to - from];
  const [first, last] = before.length === 1 ? ordered(...before[0]) : [0, 0];
  if (start < first || start > last) return ordered(start, to + 1);
  const handle = (last - first) * HANDLE;
  if (start >= last - handle) return ordered(first, last + way);
  if (start <= first + handle) return ordered(first + way, last);
  const shift = Math.min(Math.max(way, 1 - first), length - last);
  return [first + shift, last + shift];
}

/**
 * Return the ranges of a rectangle on a panel, and the wiring that makes a panel of them.
 * @param {Drag} drag
 * @param {Light} light
 * @returns {{ranges: Range[], wiring: Values} | null} Null if the light is no panel.
 */
function draggedRectangle({ from, to }, { map, length, unused }) {
  if (map?.kind !== "panel") return null;
  const cells = cellsOf(map, [[1, length]], length);
  for (const index of indexesIn(unused)) cells[index] = NO_CELL;
  const corners = [cells[from], cells[to]];
  if (corners.includes(NO_CELL)) return { ranges: [], wiring: {} };
  const numbers = new Map([...cells].map((cell, index) => [cell, index + 1]));
  /** @param {number[]} ends */
  const span = (ends) => sequence(Math.min(...ends), Math.max(...ends));
  const xs = span(corners.map((cell) => cell % map.width));
  const ys = span(corners.map((cell) => Math.floor(cell / map.width)));
  /** @param {number} x @param {number} y */
  const at = (x, y) => numbers.get(y * map.width + x) ?? [];
  const rows = ys.flatMap((y) => xs.flatMap((x) => at(x, y)));
  const columns = xs.flatMap((x) => ys.flatMap((y) => at(x, y)));
  const [byRows, byColumns] = [runsOf(rows), runsOf(columns)];
  // Following the wire keeps a large rectangle within the ranges that a segment may have.
  const upright = byColumns.length < byRows.length;
  const whole = rows.length === xs.length * ys.length && xs.length > 1 && ys.length > 1;
  const panel = {
    shape: "panel",
    columns: xs.length,
    serpentine: false,
    wired_in: upright ? "columns" : "rows",
    first_corner: "top_left",
  };
  return { ranges: upright ? byColumns : byRows, wiring: whole ? panel : { shape: "line" } };
}

/**
 * Return what a drag answers on a page of a flow.
 * @param {Drag} drag
 * @param {Light} light
 * @param {string} page The step's id, or "" for the first page of a segment.
 * @returns {Values}
 */
export function answersTo(drag, light, page) {
  const drawn = [drag.from + 1, drag.to + 1];
  const rectangle = page === "ends" ? null : draggedRectangle(drag, light);
  const added = writeRanges(rectangle?.ranges ?? [drawn]);
  /** @param {string} field */
  const addTo = (field) => ({
    [field]: [drag.values?.[field], added].filter(Boolean).join(", "),
  });
  if (page === "shape") return addTo("unused");
  if (page === "ranges" || page === "uneven_steps") return addTo("ranges");
  if (page === "even_steps") {
    const size = Math.abs(drag.to - drag.from) + 1;
    return { first: Math.min(...drawn), groups_per_step: size };
  }
  const ranges = rectangle?.ranges ?? [draggedRange(drag, light.length)];
  if (!ranges.length) return {};
  const [first, last] = [Math.min(...ranges.flat()), Math.max(...ranges.flat())];
  const given_by = ranges.length === 1 && ranges[0][0] === first ? "ends" : "ranges";
  return { given_by, first, last, ranges: writeRanges(ranges), ...rectangle?.wiring };
}

/**
 * Return the groups that some answers describe, or null if they do not yet. It only serves the
 * preview: the flow reads and checks the answers.
 * @param {Values} answers
 * @param {number} length
 * @returns {Range[] | null}
 */
export function marksOf(answers, length) {
  const ranges = describedRanges(answers, length);
  /** @param {number} end */
  const clip = (end) => Math.min(Math.max(Math.round(end), 1), length);
  return (
    ranges?.filter((range) => Math.min(...range) <= length).map((range) => range.map(clip)) ?? null
  );
}

/**
 * @param {Values} answers
 * @param {number} length
 * @returns {Range[] | null}
 */
function describedRanges({ given_by: way, unused, ranges = unused, ...answers }, length) {
  const {
    first,
    last,
    groups_per_step: size,
    steps = 1,
    gap = 0,
  } = /** @type {Record<string, number | undefined>} */ (answers);
  if (way === "ends") return first && last ? [[first, last]] : null;
  if (way === "even_steps") {
    if (!first || !size) return null;
    const starts = Array.from(
      { length: Math.min(steps, length) },
      (_, at) => first + at * (size + gap),
    );
    return starts.map((start) => [start, start + size - 1]);
  }
  if (typeof ranges !== "string") return null;
  const found = ranges.normalize("NFKC").matchAll(/(\d+)(?:\s*[-–—~]\s*(\d+))?/g);
  return [...found].map(([, one, other = one]) => [Number(one), Number(other)]);
}
