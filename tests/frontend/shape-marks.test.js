import assert from "node:assert/strict";
import { test } from "node:test";

import {
  answersTo,
  draggedRange,
  marksOf,
} from "../../custom_components/pixel_chain/frontend/studio/shape-marks.js";

const LINE = { length: 100, unused: [], map: null };
// 1  2  3  4
// 8  7  6  5
// 9 10 11 12
const strides = [
  [0, 1],
  [1, 3],
  [4, 1],
  [-1, 3],
  [4, 1],
  [1, 3],
];
const ZIGZAG = { length: 12, unused: [], map: { kind: "panel", width: 4, height: 3, strides } };
const drag = (first, last, before = [], values = {}) => ({
  from: first - 1,
  to: last - 1,
  before,
  values,
});

test("a drag makes, resizes or moves a range, by where it begins", () => {
  const marked = [[20, 40]];
  assert.deepEqual(draggedRange(drag(70, 50, marked), 100), [50, 70]);
  assert.deepEqual(draggedRange(drag(21, 11, marked), 100), [10, 40]);
  assert.deepEqual(draggedRange(drag(40, 45, marked), 100), [20, 45]);
  assert.deepEqual(draggedRange(drag(30, 35, marked), 100), [25, 45]);
});

test("a moved range keeps its size at the chain's ends", () => {
  assert.deepEqual(draggedRange(drag(30, 1, [[20, 40]]), 100), [1, 21]);
  assert.deepEqual(draggedRange(drag(30, 100, [[20, 40]]), 100), [80, 100]);
});

test("a drag on a line gives the ends, and leaves the segment's shape alone", () => {
  assert.deepEqual(answersTo(drag(9, 3), LINE, ""), {
    given_by: "ends",
    first: 3,
    last: 9,
    ranges: "3-9",
  });
});

test("a rectangle on a panel is a panel, whichever way the wire runs", () => {
  const { given_by, ranges, shape, columns, wired_in } = answersTo(drag(5, 2), ZIGZAG, "");
  assert.deepEqual(
    [given_by, ranges, shape, columns, wired_in],
    ["ranges", "2-4, 7-5", "panel", 3, "rows"],
  );
});

test("a rectangle on a panel that is wired in columns follows the columns", () => {
  // 1 4
  // 2 5
  // 3 6
  const map = {
    kind: "panel",
    width: 2,
    height: 3,
    strides: [
      [0, 1],
      [2, 2],
      [-3, 1],
      [2, 2],
    ],
  };
  const { ranges, columns, wired_in } = answersTo(drag(1, 6), { length: 6, unused: [], map }, "");
  assert.deepEqual([ranges, columns, wired_in], ["1-6", 2, "columns"]);
});

test("one row of a panel is a line from left to right", () => {
  const { given_by, ranges, shape } = answersTo(drag(8, 5), ZIGZAG, "");
  assert.deepEqual([given_by, ranges, shape], ["ranges", "8-5", "line"]);
});

test("drags give stairs their first step, or add a step in its direction", () => {
  assert.deepEqual(answersTo(drag(14, 5), LINE, "even_steps"), { first: 5, groups_per_step: 10 });
  assert.deepEqual(answersTo(drag(20, 12, [], { ranges: "1-9" }), LINE, "uneven_steps"), {
    ranges: "1-9, 20-12",
  });
});

test("a drag on the chain's own page adds unused groups, which are marked", () => {
  const answers = answersTo(drag(7, 8, [], { unused: "3" }), LINE, "shape");
  assert.deepEqual(answers, { unused: "3, 7-8" });
  assert.deepEqual(answersTo(drag(1, 7), ZIGZAG, "shape"), { unused: "1-2, 8-7" });
  assert.deepEqual(marksOf(answers, 100), [
    [3, 3],
    [7, 8],
  ]);
});

test("marks follow the fields, within the chain", () => {
  const stairs = { given_by: "even_steps", first: 2, groups_per_step: 3, gap: 1, steps: 1e9 };
  assert.deepEqual(marksOf(stairs, 11), [
    [2, 4],
    [6, 8],
    [10, 11],
  ]);
  assert.deepEqual(marksOf({ given_by: "ranges", ranges: "５–3，8, 40" }, 11), [
    [5, 3],
    [8, 8],
  ]);
  assert.equal(marksOf({ given_by: "ends", first: 4 }, 11), null);
});
