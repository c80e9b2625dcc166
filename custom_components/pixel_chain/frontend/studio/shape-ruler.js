// Tries a wiring with the ruler as it is typed, and draws what the real lights should show.

import { bytesOf } from "../connection.js";
import { element, icon, setText } from "../dom.js";
import { cellsOf, NO_CELL } from "../shape.js";

/** @import { LightMap, View } from "../types.js" */
/** @import { FlowForm } from "./flow-form.js" */

/** @typedef {{length: number, map: LightMap | null, colors: string}} Trial */

export const SHOW_RULER = "show_ruler";
// Longer than the pause between two digits.
const TYPING_MS = 350;
const SIDE = 720;
const WIDEST_CELL = 72;
// In smaller cells the whole wire would hide the ruler, so only its first lines are drawn.
const SMALLEST_WIRED_CELL = 14;
const FIRST_LINES = 4;

export class RulerTrial {
  #canvas = element("canvas", { role: "img" });
  #words = element("figcaption");
  #label = element("span");
  #again = element(
    "button",
    { class: "link", type: "button", click: () => this.#try() },
    icon("ruler"),
    this.#label,
  );
  #well = element("div", { class: "trial-well" }, this.#canvas);
  node = element("figure", { class: "trial", hidden: "" }, this.#well, this.#words, this.#again);

  #form;
  #read;
  /** @type {Trial | null} */
  #trial = null;
  /** @type {View | null} */
  #view = null;
  /** The page and the values that were last tried. */
  #tried = "";
  /** @type {string | undefined} */
  #page;
  #timer = 0;

  /**
   * @param {FlowForm} form
   * @param {() => Promise<Trial | null>} read Asks what the chain's ruler shows.
   */
  constructor(form, read) {
    this.#form = form;
    this.#read = read;
  }

  /** @param {View} view */
  update(view) {
    this.#view = view;
    const { flow } = this.#form;
    const offered = flow?.fields.some(({ name }) => name === SHOW_RULER) ?? false;
    const possible = offered && view.status === "ready";
    const page = possible ? flow?.step?.step_id : undefined;
    if (page !== this.#page) this.#trial = null;
    this.#page = page;
    // A page for a file is tried as a file arrives, and not when the flow has read it.
    const lacksFile = flow?.fields.some(
      ({ name, selector }) => selector?.file && !flow.values[name],
    );
    const wanted = possible && !lacksFile ? JSON.stringify([page, flow?.values]) : "";
    if (wanted !== this.#tried) {
      this.#tried = wanted;
      clearTimeout(this.#timer);
      if (wanted) this.#timer = window.setTimeout(() => this.#try(), TYPING_MS);
    }
    const sentence = this.#trial?.map?.kind === "panel" ? "trial_panel" : "trial_line";
    const waiting = possible ? "trial_waits" : "trial_needs_bridge";
    this.node.hidden = !offered;
    this.#well.hidden = !this.#trial;
    this.#again.hidden = !possible;
    setText(this.#words, view.text(this.#trial ? sentence : waiting));
    setText(this.#label, view.text("trial_again"));
    this.#canvas.setAttribute("aria-label", view.text("trial_picture"));
  }

  async #try() {
    const { flow } = this.#form;
    if (!flow?.step) return;
    const taken = !flow.missing.length && (await this.#form.tryOut({ [SHOW_RULER]: true }));
    const trial = taken ? await this.#read() : null;
    if (flow !== this.#form.flow || !this.#view) return;
    this.#trial = trial;
    if (trial) draw(this.#canvas, trial);
    this.update(this.#view);
  }
}

/**
 * Draw each light in its cell, and the wire from the first light on.
 * @param {HTMLCanvasElement} canvas
 * @param {Trial} trial
 */
function draw(canvas, { length, map, colors }) {
  const panel = map?.kind === "panel" ? map : null;
  const columns = panel?.width ?? Math.min(length, 20);
  const rows = panel?.height ?? Math.ceil(length / columns);
  const cells = panel ? [...cellsOf(panel, [[1, length]], length)] : [...Array(length).keys()];
  const size = Math.min(SIDE / Math.max(columns, rows), WIDEST_CELL);
  Object.assign(canvas, { width: Math.ceil(columns * size), height: Math.ceil(rows * size) });
  const pen = canvas.getContext("2d");
  if (!pen) return;
  /** @param {number} cell @returns {[number, number]} */
  const middle = (cell) => [
    ((cell % columns) + 0.5) * size,
    (Math.floor(cell / columns) + 0.5) * size,
  ];
  /** @param {number} cell @param {number} radius @param {string} color */
  const dot = (cell, radius, color) => {
    pen.fillStyle = color;
    pen.beginPath();
    pen.arc(...middle(cell), radius, 0, 2 * Math.PI);
    pen.fill();
  };
  const bytes = bytesOf(colors);
  cells.forEach((cell, index) => {
    const rgb = bytes.subarray(index * 3, index * 3 + 3);
    const color = rgb.some(Boolean) ? `rgb(${rgb.join()})` : "#2b2e36";
    if (cell !== NO_CELL) dot(cell, Math.max(size * 0.42, 2), color);
  });
  const placed = cells.filter((cell) => cell !== NO_CELL);
  if (!panel || !placed.length) return;
  const few = FIRST_LINES * Math.max(columns, rows);
  const wired = (size < SMALLEST_WIRED_CELL ? placed.slice(0, few) : placed).map(middle);
  pen.lineWidth = Math.max(size / 14, 2);
  wired.slice(1).forEach(([x, y], at) => {
    const [fromX, fromY] = wired[at];
    // The wire's long ways back are faint, so that they do not hide the ruler.
    pen.strokeStyle = Math.hypot(x - fromX, y - fromY) > 1.5 * size ? "#fff2" : "#fff9";
    pen.stroke(new Path2D(`M${fromX} ${fromY}L${x} ${y}`));
  });
  dot(placed[0], Math.max(size * 0.3, 7), "#fff");
}
