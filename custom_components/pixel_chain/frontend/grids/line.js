// A line of lights, wrapped in rows.

import { NO_CELL, sequence } from "../shape.js";
import { FINGER_CELL, Grid, LANE_HEIGHT, WIDEST_CELL } from "./grid.js";

/** @import { Cell, Room } from "./grid.js" */

const ROOMY_CELL = 44;
// Below this, cells cannot be told apart, and a row is drawn as one strip.
const SMALLEST_SEPARATE_CELL = 7;
const SMALLEST_MARKED_CELL = 10;

export class LineGrid extends Grid {
  #places;
  /** @type {number[]} The lights by their places. */
  #order = [];
  #serpentine;

  /**
   * `places` says how far along the line each light is.
   * @param {Room & {places: Int32Array, unused: Set<number>}
   *   & Pick<import("./plan.js").Plan, "columns" | "serpentine" | "lanes">} plan
   */
  constructor({ places, unused, width, height, columns: given, serpentine, lanes = 0, magnified }) {
    const count = places.reduce((most, place) => Math.max(most, place)) + 1;
    // A magnified line wraps sooner, while given columns stay and outgrow the width.
    const chosen = given ?? (magnified ? tidy(width / FINGER_CELL, Math.round) : null);
    const columns = Math.min(chosen ?? fittingColumns(count, width, height), count);
    const cells = places.map((place) => {
      const turned = serpentine && place !== NO_CELL && Math.floor(place / columns) % 2;
      return turned ? place + columns - 1 - 2 * (place % columns) : place;
    });
    super({ cells, columns, rows: Math.ceil(count / columns), unused });
    this.#places = places;
    this.#serpentine = serpentine;
    for (const index of this.shown) this.#order[places[index]] = index;
    this.cellWidth = magnified && given ? FINGER_CELL : Math.min(width / columns, WIDEST_CELL);
    const tallest = magnified ? Infinity : height / this.rows;
    const marked = Math.min(this.cellWidth, tallest - lanes * LANE_HEIGHT) >= SMALLEST_MARKED_CELL;
    this.lanes = marked ? lanes : 0;
    const room = tallest - this.lanes * LANE_HEIGHT;
    this.cellHeight = Math.min(Math.max(Math.round(this.cellWidth), 2), Math.floor(room) || room);
    const side = Math.min(this.cellWidth, this.cellHeight);
    this.gap = this.cellHeight < 2 ? 0 : Math.max(Math.round(side / 8), 1);
    this.separate = side >= SMALLEST_SEPARATE_CELL;
  }

  get isLine() {
    return true;
  }

  /** @type {Grid["line"]} */
  line(from, to, size = 1) {
    const before = Math.floor((size - 1) / 2);
    const places = super
      .line(from, to)
      .flatMap((index) => sequence(0, size - 1).map((at) => this.#places[index] + at - before));
    return this.#lightsAt([...new Set(places)]);
  }

  /** @type {Grid["between"]} */
  between(from, to) {
    const [first, last] = [from, to].map((cell) => this.#places[this.nearest(cell)]);
    return this.#lightsAt(sequence(first, last));
  }

  /** @type {Grid["area"]} */
  area(from, to) {
    return this.between(from, to);
  }

  /** @type {Grid["ramp"]} */
  ramp(from, to) {
    const indexes = this.between(from, to);
    return { indexes, shares: indexes.map((_, at) => at / Math.max(indexes.length - 1, 1)) };
  }

  /**
   * Beyond the end of a short last row lies the last light.
   * @param {Cell} cell
   */
  nearest(cell) {
    return this.index(this.clamp(cell)) ?? this.#order[this.#order.length - 1];
  }

  /** @param {number} index */
  adjacent(index) {
    return this.#lightsAt([this.#places[index] - 1, this.#places[index] + 1]);
  }

  /** @param {number[]} places */
  #lightsAt(places) {
    return places.map((place) => this.#order[place]).filter((index) => index !== undefined);
  }

  /**
   * Sideways it follows the line into the next row.
   * @type {Grid["neighbor"]}
   */
  neighbor(index, right, down) {
    const { column, row } = this.cell(index);
    if (!down) {
      const along = this.#serpentine && row % 2 ? -right : right;
      return this.#order[this.#places[index] + along] ?? index;
    }
    if (row + down < 0 || row + down >= this.rows) return index;
    return this.nearest({ column, row: row + down });
  }
}

/**
 * Rows of ten, twenty and so on make lights easy to count.
 * @param {number} columns
 * @param {(value: number) => number} round
 */
function tidy(columns, round) {
  const step = columns > 20 ? 10 : 5;
  return Math.max(round(columns / step) * step, step);
}

/**
 * @param {number} count
 * @param {number} width
 * @param {number} tallest
 */
function fittingColumns(count, width, tallest) {
  if (count * FINGER_CELL <= width) return count;
  const height = Math.min(Math.max(width / 2, 170), 300, tallest);
  const fewest = Math.ceil(Math.max(width / ROOMY_CELL, Math.sqrt((count * width) / height)));
  // Full rows look best, if they cost little in size.
  const round = tidy(fewest, Math.ceil);
  if (count % round === 0) return round;
  for (let columns = fewest; columns <= fewest * 1.3; columns++) {
    if (count % columns === 0) return columns;
  }
  const fewer = fewest - 1;
  return count % fewer === 0 && fewer * WIDEST_CELL >= width ? fewer : round;
}
