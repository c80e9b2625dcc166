// Picks two ends on the strip, and highlights ranges.

import { indexesIn } from "../shape.js";
import { Tool } from "./tool.js";

export class RangeTool extends Tool {
  wholeChain = true;
  #onRange;

  /** @param {(from: number, to: number, done: boolean) => void} onRange Lights count from 0. */
  constructor(onRange) {
    super();
    this.#onRange = onRange;
  }

  /** @param {import("../types.js").Range[]} ranges */
  mark(ranges) {
    this.marked = indexesIn(ranges);
    this.onChange();
  }

  /** @type {Tool["follow"]} */
  follow(grid, from, to) {
    this.#onRange(grid.nearest(from), grid.nearest(to), false);
  }

  /** @type {Tool["use"]} */
  use(grid, from, to) {
    this.#onRange(grid.nearest(from), grid.nearest(to), true);
  }
}
