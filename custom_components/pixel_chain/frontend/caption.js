// The words under the picture: what it shows, or where the cursor is.

import { countPlaced, isPanel, positionIn, writeRanges } from "./shape.js";

/** @import { Cell, Grid } from "./grids/grid.js" */
/** @import { Segment, Translate, View } from "./types.js" */

/**
 * Say how many lights there are, or which ones a picked segment has.
 * @param {View} view
 */
export function describeLights({ text, light, picked, target }) {
  const { length, map, unused } = target;
  const panel = isPanel(target) ? map : null;
  const count = panel ? countPlaced(panel) : length;
  const skipped = unused.reduce((sum, [first, last]) => sum + last - first + 1, 0);
  const counted = text(`${light.kind}_${count > 1 ? "count" : "one"}`, { count });
  const isFull = panel && count === panel.width * panel.height;
  return joined(
    panel && text("panel_size", { ...panel }),
    map?.kind === "steps" && text("step_count", { count: map.height }),
    picked && !map ? describeRanges(text, light.kind, picked) : !isFull && counted,
    skipped && text("unused_count", { count: skipped }),
  );
}

/**
 * @param {Translate} text
 * @param {string} kind
 * @param {Pick<Segment, "ranges" | "first" | "last">} segment
 */
function describeRanges(text, kind, { ranges, first, last }) {
  if (first === last) return text(`${kind}_number`, { number: first });
  const written = writeRanges(ranges.length > 1 ? ranges : [[first, last]], "–");
  return text(`${kind}_ranges`, { ranges: written });
}

/**
 * Say how large a dragged shape is, and where its ends are.
 * @param {View} view
 * @param {Grid} grid
 * @param {Cell} from
 * @param {Cell} to
 */
export function describeDrag({ text, light }, grid, from, to) {
  if (grid.isLine) {
    const [first, last] = [from, to].map((cell) => grid.nearest(cell) + 1);
    const count = grid.between(from, to).length;
    return joined(
      describeRanges(text, light.kind, { ranges: [], first, last }),
      count > 1 && text(`${light.kind}_count`, { count }),
    );
  }
  const [width, height] = [to.column - from.column, to.row - from.row].map((d) => Math.abs(d) + 1);
  const ends = [from, to].map((cell) => Object.values(placeOf(grid, cell)).join(", "));
  return joined(text("panel_size", { width, height }), ends.join(" → "));
}

/**
 * @param {Grid} grid
 * @param {Cell} cell
 */
function placeOf({ margin }, { column, row }) {
  return { column: column + 1 - margin, row: row + 1 - margin };
}

/**
 * Say where a light is.
 * @param {View} view
 * @param {Grid} grid
 * @param {number} index
 */
export function describePlace({ text, light, segments, drawn }, grid, index) {
  const place = placeOf(grid, grid.cell(index));
  return joined(
    text(`${light.kind}_number`, { number: index + 1 }),
    isPanel(drawn) && text("panel_place", place),
    drawn.map?.kind === "steps" && text("step_number", { number: place.row }),
    grid.unused.has(index) && text("unused"),
    ...segments.filter(({ ranges }) => positionIn(ranges, index)).map(({ name }) => name),
  );
}

/** @param {...unknown} parts */
function joined(...parts) {
  return parts.filter(Boolean).join(" · ");
}
