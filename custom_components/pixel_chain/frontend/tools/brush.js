// The pen, line, rectangle, bucket, gradient and colour picker.

import { BLACK, BRUSH_COLORS, channels, onScreen, rgbw, toHex, WHITE } from "../colors.js";
import { positionIn } from "../shape.js";
import { Tool } from "./tool.js";

/** @import { Cell, Grid } from "../grids/grid.js" */
/** @import { Range } from "../types.js" */
/** @import { Stroke } from "./tool.js" */

/**
 * @typedef {object} Surface What is painted on: a light, or the draft of a picture.
 * @property {(stroke: Stroke) => unknown} paint May return a promise of its end.
 * @property {() => Uint8Array | Promise<Uint8Array>} colors Each light's R, G, B, W and brightness.
 *
 * @typedef {keyof typeof KINDS} Kind
 */

export const KINDS = /** @type {const} */ ({
  pen: { icon: "brush", gesture: "trail", hint: "hint_pointer" },
  line: { icon: "vector-line", gesture: "span", hint: "hint_span" },
  rectangle: { icon: "rectangle", gesture: "span", hint: "hint_span" },
  bucket: { icon: "format-color-fill", gesture: "point", hint: "hint_bucket" },
  gradient: { icon: "gradient-horizontal", gesture: "span", hint: "hint_span" },
  picker: { icon: "eyedropper", gesture: "point", hint: "hint_picker" },
});
const COLOR_BYTES = 5;
// The frame that shows a stroke may come a little after the action's answer.
const DRYING_MS = 150;

export class Brush extends Tool {
  /** @type {Kind} */
  kind = "pen";
  size = 1;
  color = BRUSH_COLORS.red;
  endColor = BRUSH_COLORS.blue;
  brightness = 255;
  /** @type {Range[]} Paint reaches no other lights. */
  ranges = [];

  #surface;
  #onPicked;
  /** @type {Kind} */
  #beforePicker = "pen";

  /**
   * @param {Surface} surface
   * @param {() => void} onPicked Called when the picker has changed the brush.
   */
  constructor(surface, onPicked) {
    super();
    this.#surface = surface;
    this.#onPicked = onPicked;
    this.choose("pen");
  }

  /** @param {Kind} kind */
  choose(kind) {
    if (kind !== "picker") this.#beforePicker = kind;
    this.kind = kind;
    this.gesture = KINDS[kind].gesture;
    this.hint = KINDS[kind].hint;
  }

  /** Leave only the colours that single-colour LEDs have. */
  dropColors() {
    if (this.color !== BLACK) this.color = WHITE;
    if (this.endColor !== WHITE) this.endColor = BLACK;
  }

  /** @type {Tool["ghost"]} */
  ghost(grid, from, to) {
    if (this.kind === "gradient") {
      const { indexes, shares } = grid.ramp(from, to);
      return this.#stroke(grid, indexes, blend(this.color, this.endColor, shares));
    }
    if (this.kind === "rectangle") return this.#stroke(grid, grid.area(from, to));
    const way = this.kind === "pen" ? "line" : "between";
    return this.#stroke(grid, grid[way](from, to, this.size));
  }

  /** @type {Tool["use"]} */
  use(grid, from, to, straight) {
    const index = grid.index(to);
    if (straight) this.paint(this.#stroke(grid, grid.between(from, to, this.size)));
    else if (this.gesture !== "point") this.paint(this.ghost(grid, from, to));
    else if (index !== null) this.#useColors(grid, index);
  }

  /** @type {Tool["erase"]} */
  erase(grid, cell) {
    const size = this.kind === "pen" ? this.size : 1;
    this.paint(this.#stroke(grid, grid.line(cell, cell, size), [BLACK]));
  }

  /** @param {Stroke} stroke */
  async paint(stroke) {
    if (stroke.indexes.length === 0) return;
    this.wet.add(stroke);
    this.onChange();
    try {
      await this.#surface.paint(stroke);
    } finally {
      setTimeout(() => {
        this.wet.delete(stroke);
        this.onChange();
      }, DRYING_MS);
    }
  }

  /**
   * @param {Grid} grid
   * @param {number} index
   */
  async #useColors(grid, index) {
    const { kind, color } = this;
    const colors = await this.#surface.colors();
    if (colors.length !== grid.cells.length * COLOR_BYTES) return;
    if (kind === "bucket") {
      const area = flood(grid, index, colors, (other) => positionIn(this.ranges, other) > 0);
      return this.paint(this.#stroke(grid, area, [color]));
    }
    const [red, green, blue, white, brightness] = colors.subarray(index * COLOR_BYTES);
    this.color = toHex(white ? [red, green, blue, white] : [red, green, blue]);
    this.brightness = brightness || this.brightness;
    this.choose(this.#beforePicker);
    this.#onPicked();
  }

  /**
   * Return a stroke over those of some lights that paint may reach.
   * @param {Grid} grid
   * @param {number[]} indexes
   */
  #stroke(grid, indexes, colors = [this.color]) {
    const kept = indexes.map((index) => !grid.unused.has(index) && positionIn(this.ranges, index));
    return {
      indexes: indexes.filter((_, at) => kept[at]),
      colors: colors.length === 1 ? colors : colors.filter((_, at) => kept[at]),
      brightness: this.brightness,
    };
  }
}

/**
 * Return the connected lights of one true colour. On a line, paint flows past unused lights.
 * @param {Grid} grid
 * @param {number} start
 * @param {Uint8Array} colors
 * @param {(index: number) => boolean} isOpen
 */
function flood(grid, start, colors, isOpen) {
  const wanted = colors.subarray(start * COLOR_BYTES, (start + 1) * COLOR_BYTES);
  /** @param {number} index */
  const takesPaint = (index) =>
    grid.unused.has(index)
      ? grid.isLine
      : isOpen(index) && wanted.every((value, at) => value === colors[index * COLOR_BYTES + at]);
  const area = new Set(isOpen(start) && !grid.unused.has(start) ? [start] : []);
  // A set's loop also visits what is added meanwhile.
  for (const index of area) {
    for (const other of grid.adjacent(index)) if (takesPaint(other)) area.add(other);
  }
  return [...area];
}

/**
 * @param {string} first
 * @param {string} last
 * @param {number[]} shares
 */
function blend(first, last, shares) {
  const count = first.length > 7 || last.length > 7 ? 4 : 3;
  const [from, to] = [rgbw(first).slice(0, count), rgbw(last)];
  return shares.map((share) =>
    toHex(from.map((value, at) => Math.round(value + (to[at] - value) * share))),
  );
}

/**
 * Return a frame with strokes laid over it.
 * @param {Uint8Array} frame
 * @param {Stroke[]} strokes
 */
export function withStrokes(frame, strokes) {
  if (strokes.length === 0) return frame;
  const painted = frame.slice();
  for (const { indexes, colors, brightness } of strokes) {
    if (colors.length === 0) continue;
    const shown = new Map(
      [...new Set(colors)].map((color) => [
        color,
        channels(onScreen(color)).map((value) => Math.round((value * brightness) / 255)),
      ]),
    );
    indexes.forEach((index, at) => {
      if (index * 3 < painted.length)
        painted.set(shown.get(colors[at] ?? colors[0]) ?? [], index * 3);
    });
  }
  return painted;
}
