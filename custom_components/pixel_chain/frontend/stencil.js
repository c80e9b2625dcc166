// What lies over the lights' pixels: the cells' outlines, segment marks and a veil.
// It is drawn once for a layout, so a frame costs one pixel a light and nothing more.

import { segmentColor } from "./colors.js";
import { shape } from "./dom.js";

const MAX_LANES = 3;
const MARK_HEIGHT = 2;

/** Return each segment's lane, so that overlapping ones are marked one below another. */
export function assignLanes(segments) {
  const ends = [];
  return segments.map(({ first, last }) => {
    const free = ends.findIndex((end) => end < first);
    const lane = free < 0 ? Math.min(ends.length, MAX_LANES - 1) : free;
    ends[lane] = Math.max(ends[lane] ?? 0, last);
    return lane;
  });
}

/** Return the stencil's shapes. All but the lights of a `picked` segment are veiled. */
export function drawStencil(grid, segments, picked) {
  const tile = { width: grid.cellWidth, height: grid.rowHeight };
  const lanes = assignLanes(segments);
  const marks = grid.lanes ? segments.map((each, at) => mark(grid, each, lanes[at], at)) : [];
  return [
    shape(
      "pattern",
      { id: "cell", patternUnits: "userSpaceOnUse", ...tile },
      shape("path", { class: "ground", d: cellOutline(grid), "fill-rule": "evenodd" }),
    ),
    shape("rect", { width: grid.width, height: grid.height, fill: "url(#cell)" }),
    // The pixels' outer edge shows through the pattern's when both are smoothed.
    shape("rect", { class: "rim", width: grid.width, height: grid.height }),
    ...marks,
    ...(picked ? [veil(grid, picked)] : []),
  ];
}

function rectangle(x, y, width, height) {
  return `M${x} ${y}h${width}v${height}h${-width}z`;
}

function cellOutline({ cellWidth, cellHeight, rowHeight, gap, separate }) {
  if (!separate) return rectangle(-1, cellHeight - gap, cellWidth + 2, gap + 1);
  const radius = (cellHeight - gap) / 4;
  const across = cellWidth - gap - 2 * radius;
  const down = cellHeight - gap - 2 * radius;
  const corner = (x, y) => `a${radius} ${radius} 0 0 1 ${x * radius} ${y * radius}`;
  return [
    rectangle(-1, -1, cellWidth + 2, rowHeight + 2),
    `M${gap / 2 + radius} ${gap / 2}`,
    `h${across}${corner(1, 1)}v${down}${corner(-1, 1)}`,
    `h${-across}${corner(-1, -1)}v${-down}${corner(1, -1)}z`,
  ].join("");
}

function mark(grid, { first, last }, lane, number) {
  const lines = grid
    .boxes(first - 1, last - 1)
    .map(({ x, y, width }) =>
      rectangle(x + grid.gap / 2, y + grid.laneTop(lane), width - grid.gap, MARK_HEIGHT),
    );
  return shape("path", { class: "mark", d: lines.join(""), fill: segmentColor(number) });
}

function veil(grid, { first, last }) {
  const boxes = [...grid.boxes(0, first - 2), ...grid.boxes(last, grid.count - 1)];
  const rows = boxes.map(({ x, y, width }) => rectangle(x, y, width, grid.rowHeight));
  return shape("path", { class: "ground veil", d: rows.join("") });
}
