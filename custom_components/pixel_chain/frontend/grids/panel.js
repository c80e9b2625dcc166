// A panel with square cells, or stairs with a row for each step.

import { FINGER_CELL, Grid, WIDEST_CELL } from "./grid.js";

/** @import { Places, Room } from "./grid.js" */

const SMALLEST_SEPARATE_CELL = 5;
// Narrower, and a step is drawn as one strip.
const SMALLEST_CELL_OF_STEP = 10;
const STEP_HEIGHT = 16;
// Cells of whole pixels are even, which is worth this much of the width.
const EVEN_SHARE = 0.85;

export class PanelGrid extends Grid {
  /** @param {Places & Room & {steps: boolean}} plan */
  constructor({ width, height, magnified, steps, ...places }) {
    super(places);
    const tallest = height / this.rows;
    const fitting = Math.min(width / this.columns, steps ? Infinity : tallest, WIDEST_CELL);
    const whole = Math.floor(fitting * devicePixelRatio) / devicePixelRatio;
    const even = !steps && whole >= fitting * EVEN_SHARE;
    this.cellWidth = magnified ? FINGER_CELL : even ? whole : fitting;
    const stepHeight = Math.min(Math.max(Math.round(this.cellWidth), STEP_HEIGHT), tallest);
    this.cellHeight = steps && !magnified ? stepHeight : this.cellWidth;
    this.separate =
      Math.min(this.cellWidth, this.cellHeight) >=
      (steps ? SMALLEST_CELL_OF_STEP : SMALLEST_SEPARATE_CELL);
    const gap = Math.max(Math.round(Math.min(this.cellWidth, this.cellHeight) / 8), 1);
    this.gap = this.separate ? gap : steps ? Math.floor(this.cellHeight / 4) : 0;
  }
}
