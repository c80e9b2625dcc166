// What lies over the lights' pixels: the cells' outlines, marks and a veil.
// It is drawn once for a layout, so a frame costs one pixel a light and nothing more.

import { segmentColor } from "./colors.js";
import { shape } from "./dom.js";
import { LANE_HEIGHT, rectangle } from "./grids/grid.js";
import { indexesIn } from "./shape.js";

/** @import { Grid } from "./grids/grid.js" */
/** @import { Segment } from "./types.js" */

const MAX_LANES = 3;
const MARK_HEIGHT = 2;
const CROSS_SHARE = 0.16;
const SMALLEST_CROSSED_CELL = 5;

// An id holds for a whole shadow root, where a draft's strip lies beside the light's.
let patternCount = 0;

/**
 * Return each segment's lane, so that overlapping ones are marked one below another.
 * @param {Segment[]} segments
 */
export function assignLanes(segments) {
  /** @type {number[]} */
  const ends = [];
  return segments.map(({ first, last }) => {
    const free = ends.findIndex((end) => end < first);
    const lane = free < 0 ? Math.min(ends.length, MAX_LANES - 1) : free;
    ends[lane] = Math.max(ends[lane] ?? 0, last);
    return lane;
  });
}

/**
 * Return the stencil's shapes.
 * @param {Grid} grid
 * @param {Segment[]} segments
 * @param {Segment} [picked] All other lights are veiled.
 */
export function drawStencil(grid, segments, picked) {
  const lanes = assignLanes(segments);
  const marks = grid.lanes ? segments.map((each, at) => mark(grid, each, lanes[at], at)) : [];
  return [
    ...(grid.gap ? outlines(grid) : []),
    shape("path", { class: "unused", d: crosses(grid) }),
    ...marks,
    ...(picked ? [veil(grid, picked)] : []),
  ];
}

/** @param {Grid} grid */
function outlines(grid) {
  const id = `cell${patternCount++}`;
  const tile = { width: grid.cellWidth, height: grid.rowHeight };
  const whole = { width: grid.width, height: grid.height };
  return [
    shape(
      "pattern",
      { id, patternUnits: "userSpaceOnUse", ...tile },
      shape("path", { class: "ground", d: cellOutline(grid), "fill-rule": "evenodd" }),
    ),
    shape("rect", { ...whole, fill: `url(#${id})` }),
    // The pixels' outer edge shows through the pattern's when both are smoothed.
    shape("rect", { class: "rim", ...whole }),
  ];
}

/** @param {Grid} grid */
function cellOutline({ cellWidth, cellHeight, rowHeight, gap, separate }) {
  if (!separate) return rectangle(-1, cellHeight - gap, cellWidth + 2, gap + 1);
  const radius = (Math.min(cellWidth, cellHeight) - gap) / 4;
  const across = cellWidth - gap - 2 * radius;
  const down = cellHeight - gap - 2 * radius;
  /** @type {(x: number, y: number) => string} */
  const corner = (x, y) => `a${radius} ${radius} 0 0 1 ${x * radius} ${y * radius}`;
  return [
    rectangle(-1, -1, cellWidth + 2, rowHeight + 2),
    `M${gap / 2 + radius} ${gap / 2}`,
    `h${across}${corner(1, 1)}v${down}${corner(-1, 1)}`,
    `h${-across}${corner(-1, -1)}v${-down}${corner(1, -1)}z`,
  ].join("");
}

/** @param {Grid} grid */
function crosses(grid) {
  /** @param {import("./grids/grid.js").Box} box */
  const cross = ({ x, y, width, height }) => {
    if (width < SMALLEST_CROSSED_CELL) return "";
    const arm = Math.max(width * CROSS_SHARE, 1.5);
    const [left, top, side] = [x + width / 2 - arm, y + height / 2 - arm, 2 * arm];
    return `M${left} ${top}l${side} ${side}m0 ${-side}l${-side} ${side}`;
  };
  const unused = grid.shown.filter((index) => grid.unused.has(index));
  return unused.map((index) => cross(grid.box(index))).join("");
}

/**
 * @param {Grid} grid
 * @param {Segment} segment
 * @param {number} lane
 * @param {number} number
 */
function mark(grid, { ranges }, lane, number) {
  const top = grid.cellHeight + lane * LANE_HEIGHT;
  const lines = grid
    .boxes(indexesIn(ranges))
    .map(({ x, y, width }) => rectangle(x + grid.gap / 2, y + top, width - grid.gap, MARK_HEIGHT));
  return shape("path", { class: "mark", d: lines.join(""), fill: segmentColor(number) });
}

/**
 * @param {Grid} grid
 * @param {Segment} segment
 */
function veil(grid, { ranges }) {
  const inside = new Set(indexesIn(ranges));
  const outside = grid.shown.filter((index) => !inside.has(index));
  return shape("path", { class: "ground veil", d: grid.cover(outside) });
}
