// Lights in the cells of a grid, which may have holes. Lights count from 0, sizes are CSS pixels.

import { showColor } from "../colors.js";
import { NO_CELL, sequence } from "../shape.js";

/**
 * @typedef {{column: number, row: number}} Cell It may lie outside the grid.
 * @typedef {{x: number, y: number, width: number, height: number}} Box
 * @typedef {{width: number, height: number, magnified?: boolean}} Room A magnified grid outgrows it.
 *
 * @typedef {object} Places
 * @property {Int32Array} cells Each light's cell, counted in rows from the top left.
 * @property {number} columns
 * @property {number} rows
 * @property {Set<number>} unused
 * @property {number} [margin] How many empty cells lie around the map.
 */

export const WIDEST_CELL = 56;
export const FINGER_CELL = 26;
export const LANE_HEIGHT = 4;

/** @type {(x: number, y: number, width: number, height: number) => string} */
export const rectangle = (x, y, width, height) => `M${x} ${y}h${width}v${height}h${-width}z`;

export class Grid {
  cellWidth = 1;
  cellHeight = 1;
  gap = 0;
  // Whether the gap also parts the cells of a row.
  separate = false;
  // How many segment marks fit under a row.
  lanes = 0;

  #lights;
  /** @type {ImageData | null} */
  #image = null;

  /** @param {Places} places */
  constructor({ cells, columns, rows, unused, margin = 0 }) {
    this.cells = cells;
    this.columns = columns;
    this.rows = rows;
    this.unused = unused;
    this.margin = margin;
    this.#lights = new Int32Array(columns * rows).fill(NO_CELL);
    cells.forEach((cell, index) => cell !== NO_CELL && (this.#lights[cell] = index));
    // The lights that have a cell.
    this.shown = [...cells.keys()].filter((index) => cells[index] !== NO_CELL);
  }

  /** On a line, every shape is a range. */
  get isLine() {
    return false;
  }

  get rowHeight() {
    return this.cellHeight + this.lanes * LANE_HEIGHT;
  }

  get width() {
    return this.columns * this.cellWidth;
  }

  get height() {
    return this.rows * this.rowHeight;
  }

  /** The way from one light to the next. */
  get pitch() {
    return Math.min(this.cellWidth, this.cellHeight);
  }

  /** @param {number} index */
  cell(index) {
    const cell = this.cells[index];
    return { column: cell % this.columns, row: Math.floor(cell / this.columns) };
  }

  /**
   * Return the light that a pointer in a cell means, or null.
   * @param {Cell} cell
   */
  index({ column, row }) {
    return this.#lightIn(column, row);
  }

  /** @type {(column: number, row: number) => number | null} */
  #lightIn(column, row) {
    if (column < 0 || column >= this.columns) return null;
    const index = this.#lights[row * this.columns + column] ?? NO_CELL;
    return index === NO_CELL ? null : index;
  }

  /** @param {Cell} cell */
  clamp({ column, row }) {
    /** @type {(value: number, count: number) => number} */
    const inside = (value, count) =>
      Math.min(Math.max(value, this.margin), count - 1 - this.margin);
    return { column: inside(column, this.columns), row: inside(row, this.rows) };
  }

  /**
   * Return the light that stands for the end of a drag.
   * @param {Cell} cell
   */
  nearest(cell) {
    return this.index(cell) ?? this.closest(cell);
  }

  /** @param {Cell} cell */
  closest(cell) {
    let [closest, least] = [this.shown[0], Infinity];
    for (const index of this.shown) {
      const square = this.squareDistance(index, cell);
      if (square < least) [closest, least] = [index, square];
    }
    return closest;
  }

  /** @type {(index: number, cell: Cell) => number} */
  squareDistance(index, { column, row }) {
    const cell = this.cells[index];
    return ((cell % this.columns) - column) ** 2 + (Math.floor(cell / this.columns) - row) ** 2;
  }

  /** @type {(x: number, y: number) => Cell} */
  cellAt(x, y) {
    return { column: Math.floor(x / this.cellWidth), row: Math.floor(y / this.rowHeight) };
  }

  /** @param {number} index */
  box(index) {
    const { column, row } = this.cell(index);
    const { cellWidth: width, cellHeight: height } = this;
    return { x: column * width, y: row * this.rowHeight, width, height };
  }

  /**
   * Return the lights that a round pen, `size` lights across, covers on a straight way.
   * @type {(from: Cell, to: Cell, size?: number) => number[]}
   */
  line(from, to, size = 1) {
    const [across, down] = [to.column - from.column, to.row - from.row];
    const steps = Math.max(Math.abs(across), Math.abs(down), 1);
    const nib = nibOf(size);
    const covered = sequence(0, steps).flatMap((step) =>
      nib.map(([right, lower]) =>
        this.index({
          column: from.column + Math.round((across * step) / steps) + right,
          row: from.row + Math.round((down * step) / steps) + lower,
        }),
      ),
    );
    return [...new Set(covered)].filter((index) => index !== null);
  }

  /**
   * Return the lights that the line tool covers.
   * @type {(from: Cell, to: Cell, size?: number) => number[]}
   */
  between(from, to, size = 1) {
    return this.line(from, to, size);
  }

  /**
   * Return the lights in a rectangle, given opposite corners.
   * @type {(from: Cell, to: Cell) => number[]}
   */
  area(from, to) {
    return this.shown.filter((index) => {
      const { column, row } = this.cell(index);
      return (
        (column - from.column) * (column - to.column) <= 0 && (row - from.row) * (row - to.row) <= 0
      );
    });
  }

  /**
   * Return the lights of a gradient, and how far along it each is, from 0 to 1.
   * @type {(from: Cell, to: Cell) => {indexes: number[], shares: number[]}}
   */
  ramp(from, to) {
    const [across, down] = [to.column - from.column, to.row - from.row];
    const shares = this.shown.map((index) => {
      const { column, row } = this.cell(index);
      const along = (column - from.column) * across + (row - from.row) * down;
      return Math.min(Math.max(along / (across ** 2 + down ** 2 || 1), 0), 1);
    });
    return { indexes: this.shown, shares };
  }

  /**
   * Return the lights to which a bucket's paint flows from one.
   * @param {number} index
   */
  adjacent(index) {
    const { column, row } = this.cell(index);
    return [-1, 1]
      .flatMap((way) => [this.#lightIn(column + way, row), this.#lightIn(column, row + way)])
      .filter((other) => other !== null);
  }

  /**
   * Return the next light in a direction, or at an edge the same one.
   * @type {(index: number, right: number, down: number) => number}
   */
  neighbor(index, right, down) {
    const from = this.cell(index);
    let [nearest, least] = [index, Infinity];
    for (const other of this.shown) {
      const { column, row } = this.cell(other);
      const [x, y] = [column - from.column, row - from.row];
      const ahead = x * right + y * down;
      const cost = ahead + 2 * Math.abs(x * down + y * right);
      if (ahead > 0 && cost < least) [nearest, least] = [other, cost];
    }
    return nearest;
  }

  /**
   * Return rectangles over these lights, with neighbours in a row joined.
   * @param {number[]} indexes
   */
  boxes(indexes) {
    /** @type {Box[]} */
    const boxes = [];
    let next = NO_CELL;
    for (const cell of Int32Array.from(indexes, (index) => this.cells[index] ?? NO_CELL).sort()) {
      if (cell === NO_CELL) continue;
      if (cell === next && cell % this.columns) boxes[boxes.length - 1].width += this.cellWidth;
      else boxes.push(this.box(this.#lights[cell]));
      next = cell + 1;
    }
    return boxes;
  }

  /**
   * Return a path that covers these lights.
   * @param {number[]} indexes
   */
  cover(indexes) {
    const boxes = this.boxes(indexes);
    return boxes.map(({ x, y, width }) => rectangle(x, y, width, this.rowHeight)).join("");
  }

  /**
   * Return a path along the edges of the area that these lights form.
   * @param {number[]} indexes
   */
  outline(indexes) {
    /** @type {Set<number | null>} */
    const inside = new Set(indexes);
    const { cellWidth: width, rowHeight: height } = this;
    let path = "";
    for (const index of indexes) {
      const { column, row } = this.cell(index);
      const [x, y] = [column * width, row * height];
      for (const side of [0, 1]) {
        const way = side * 2 - 1;
        if (!inside.has(this.#lightIn(column + way, row)))
          path += `M${x + side * width} ${y}v${height}`;
        if (!inside.has(this.#lightIn(column, row + way)))
          path += `M${x} ${y + side * height}h${width}`;
      }
    }
    return path;
  }

  /**
   * Draw a frame with one pixel a cell. Holes and unused lights stay clear.
   * @type {(canvas: HTMLCanvasElement, frame: Uint8Array, dimmer: boolean) => void}
   */
  draw(canvas, frame, dimmer) {
    if (!this.#image) {
      Object.assign(canvas, { width: this.columns, height: this.rows });
      this.#image = new ImageData(this.columns, this.rows);
    }
    const { cells, unused } = this;
    const pixels = this.#image.data;
    for (const index of this.shown) {
      if (!unused.has(index)) showColor(frame, index * 3, pixels, cells[index] * 4, dimmer);
    }
    canvas.getContext("2d")?.putImageData(this.#image, 0, 0);
  }
}

/**
 * Return the cells of a round pen, as offsets from the pointer.
 * @param {number} size
 */
function nibOf(size) {
  const [middle, offsets] = [(size - 1) / 2, sequence(0, size - 1)];
  return offsets
    .flatMap((x) => offsets.map((y) => [x, y]))
    .filter(([x, y]) => Math.hypot(x - middle, y - middle) <= size / 2)
    .map((offset) => offset.map((value) => value - Math.floor(middle)));
}
