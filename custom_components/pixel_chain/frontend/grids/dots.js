// A map that is mostly holes, such as a snowflake. Each light is a dot, larger than its cell.

import { showColor } from "../colors.js";
import { NO_CELL } from "../shape.js";
import { FINGER_CELL, Grid, WIDEST_CELL } from "./grid.js";

/** @import { Cell, Places, Room } from "./grid.js" */

const SMALLEST_DOT = 4;
const LARGEST_DOT = 22;
const DOT_SHARE = 0.85;
// How near a pointer must come.
const REACH = 12;
const LONGEST_CANVAS = 2048;
const SAMPLES = 64;
// Lights this many usual spacings apart still touch, for the bucket.
const TOUCHING = 1.6;

export class DotGrid extends Grid {
  #spacing;
  #reach;
  #diameter;
  #sized = false;

  /** @param {Places & Room} plan */
  constructor({ width, height, magnified, ...places }) {
    const spacing = usualSpacing(places);
    // Room for the dots at the edges.
    const longest = Math.max(places.columns, places.rows);
    super(padded(places, Math.ceil(Math.max((spacing - 1) / 2, longest / 100))));
    const fitting = Math.min(width / this.columns, height / this.rows, WIDEST_CELL);
    this.cellWidth = this.cellHeight = magnified ? FINGER_CELL / spacing : fitting;
    this.#spacing = spacing;
    this.#diameter = Math.min(Math.max(this.pitch * DOT_SHARE, SMALLEST_DOT), LARGEST_DOT);
    this.#reach = Math.max(REACH, this.#diameter / 2) / this.cellWidth;
  }

  get pitch() {
    return this.#spacing * this.cellWidth;
  }

  /**
   * Return the nearest light within reach.
   * @param {Cell} cell
   */
  index(cell) {
    const nearest = this.closest(cell);
    return this.squareDistance(nearest, cell) < this.#reach ** 2 ? nearest : null;
  }

  /** @type {Grid["line"]} */
  line(from, to, size = 1) {
    const hit = super.line(from, to);
    if (size === 1) return hit;
    return [...new Set(hit.flatMap((index) => this.#within(index, size / 2)))];
  }

  /** @param {number} index */
  adjacent(index) {
    return this.#within(index, TOUCHING);
  }

  /**
   * @param {number} index
   * @param {number} spacings
   */
  #within(index, spacings) {
    const [center, square] = [this.cell(index), (spacings * this.#spacing) ** 2];
    return this.shown.filter((other) => this.squareDistance(other, center) <= square);
  }

  /** @param {number[]} indexes */
  outline(indexes) {
    return this.cover(indexes);
  }

  /** @param {number} index */
  box(index) {
    const { x, y, width } = super.box(index);
    const inset = (width - this.#diameter) / 2;
    return { x: x + inset, y: y + inset, width: this.#diameter, height: this.#diameter };
  }

  /** @param {number[]} indexes */
  cover(indexes) {
    const radius = this.#diameter / 2 + 0.5;
    /** @param {number} way */
    const half = (way) => `a${radius} ${radius} 0 0 1 ${way * radius * 2} 0`;
    /** @param {{x: number, y: number}} corner */
    const circle = ({ x, y }) => `M${x - 0.5} ${y + radius - 0.5}${half(1)}${half(-1)}`;
    return indexes.map((index) => circle(this.box(index))).join("");
  }

  /** @type {Grid["draw"]} */
  draw(canvas, frame, dimmer) {
    const scale = Math.min(devicePixelRatio, LONGEST_CANVAS / Math.max(this.width, this.height));
    if (!this.#sized) {
      canvas.width = Math.round(this.width * scale);
      canvas.height = Math.round(this.height * scale);
      this.#sized = true;
    }
    const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
    context.clearRect(0, 0, canvas.width, canvas.height);
    const color = new Uint8ClampedArray(4);
    const radius = (this.#diameter / 2) * scale;
    for (const index of this.shown) {
      if (this.unused.has(index)) continue;
      const { x, y } = this.box(index);
      showColor(frame, index * 3, color, 0, dimmer);
      context.fillStyle = `rgb(${color[0]} ${color[1]} ${color[2]})`;
      context.beginPath();
      context.arc(x * scale + radius, y * scale + radius, radius, 0, 2 * Math.PI);
      context.fill();
    }
  }
}

/**
 * Return how many cells lie between a light and its nearest neighbour, at the median.
 * @param {Places} places
 */
function usualSpacing({ cells, columns }) {
  const points = [...cells]
    .filter((cell) => cell !== NO_CELL)
    .map((cell) => ({ x: cell % columns, y: Math.floor(cell / columns) }));
  if (points.length < 2) return 1;
  /** @param {{x: number, y: number}} point */
  const toNearest = ({ x, y }) =>
    points.reduce(
      (least, other) => Math.min(least, (other.x - x) ** 2 + (other.y - y) ** 2 || least),
      Infinity,
    );
  const stride = Math.ceil(points.length / SAMPLES);
  const squares = points.filter((_, at) => at % stride === 0).map(toNearest);
  return Math.sqrt(squares.sort((one, other) => one - other)[squares.length >> 1]);
}

/**
 * @param {Places} places
 * @param {number} margin
 */
function padded({ cells, columns, rows, unused }, margin) {
  const wider = columns + 2 * margin;
  /** @param {number} cell */
  const moved = (cell) => (Math.floor(cell / columns) + margin) * wider + (cell % columns) + margin;
  return {
    cells: cells.map((cell) => (cell === NO_CELL ? cell : moved(cell))),
    columns: wider,
    rows: rows + 2 * margin,
    unused,
    margin,
  };
}
