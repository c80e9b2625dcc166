// Chooses the grid that suits a light.

import { cellsOf, indexesIn, NO_CELL } from "../shape.js";
import { DotGrid } from "./dots.js";
import { LineGrid } from "./line.js";
import { PanelGrid } from "./panel.js";

/** @import { LightMap, Range } from "../types.js" */

// With lights in fewer of its cells than this, a map is drawn as dots.
const SPARSE = 0.5;

/**
 * @typedef {object} Plan
 * @property {number} count
 * @property {Range[]} unused
 * @property {LightMap | null} [map] It places the lights in `ranges`.
 * @property {Range[]} ranges
 * @property {number | null} [columns] Where a line wraps.
 * @property {boolean} [serpentine]
 * @property {number} [lanes] How many segment marks lie under a line.
 */

/**
 * @param {Plan & import("./grid.js").Room} plan
 * @returns {import("./grid.js").Grid}
 */
export function makeGrid({ count, map, ranges, ...options }) {
  const unused = new Set(indexesIn(options.unused));
  const cells = map ? cellsOf(map, ranges, count) : new Int32Array(count).map((_, at) => at);
  if (!map || map.kind === "line") return new LineGrid({ ...options, places: cells, unused });
  const { width, height, magnified } = options;
  const plan = { cells, columns: map.width, rows: map.height, unused, width, height, magnified };
  const filled = cells.filter((cell) => cell !== NO_CELL).length / (map.width * map.height);
  const steps = map.kind === "steps";
  return filled < SPARSE && !steps ? new DotGrid(plan) : new PanelGrid({ ...plan, steps });
}
