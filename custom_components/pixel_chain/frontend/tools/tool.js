// What the strip needs of a tool. A tab has one if a drag on the strip means something to it.

/** @import { Cell, Grid } from "../grids/grid.js" */

/**
 * @typedef {object} Stroke
 * @property {number[]} indexes The lights, counted from 0.
 * @property {string[]} colors One for all lights, or one for each. Black erases.
 * @property {number} brightness From 1 to 255.
 */

export class Tool {
  /**
   * A "trail" acts all along a drag, a "span" when both its ends are known, a "point" at a tap.
   * @type {"trail" | "span" | "point"}
   */
  gesture = "span";
  // The key of the text that says how to use it with a pointer.
  hint = "hint_span";
  // Whether the strip ignores the picked segment.
  wholeChain = false;
  /** @type {number[]} The lights to highlight. */
  marked = [];
  /** @type {Set<Stroke>} The strokes that no frame shows yet. */
  wet = new Set();
  // The strip sets this, to hear of a change in any of the above.
  onChange = () => {};

  /**
   * Return what a span would cover, or a trail under a resting pointer. With no colours, only
   * its outline shows.
   * @type {(grid: Grid, from: Cell, to: Cell) => Stroke}
   */
  ghost(grid, from, to) {
    return { indexes: grid.area(from, to), colors: [], brightness: 255 };
  }

  /**
   * Hear of a span that is not finished yet.
   * @type {(grid: Grid, from: Cell, to: Cell) => void}
   */
  follow() {}

  /**
   * Act on a span, a piece of a trail, or a point. A `straight` trail is drawn as the line tool does.
   * @type {(grid: Grid, from: Cell, to: Cell, straight?: boolean) => void}
   */
  use() {}

  /** @type {(grid: Grid, cell: Cell) => void} */
  erase() {}
}
