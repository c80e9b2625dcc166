// The live picture of the chain, with its cursor, a tool's ghost, and the caption under it.

import { describeDrag, describeLights, describePlace } from "./caption.js";
import { describeColor } from "./colors.js";
import { element, fill, iconButton, label, setText, shape } from "./dom.js";
import { listenToGestures, same } from "./gestures.js";
import { DotGrid } from "./grids/dots.js";
import { makeGrid } from "./grids/plan.js";
import { NO_CELL } from "./shape.js";
import { assignLanes, drawStencil } from "./stencil.js";
import { withStrokes } from "./tools/brush.js";

/** @import { Cell, Grid } from "./grids/grid.js" */
/** @import { Stroke, Tool } from "./tools/tool.js" */
/** @import { View } from "./types.js" */

// Narrower cells are hard to hit, so the magnifier is offered.
const SMALL_CELL = 22;
const TOUCH_SCREEN = matchMedia("(any-pointer: coarse)");
const NO_GRID = makeGrid({ count: 1, unused: [], ranges: [], width: 1, height: 1 });

let stripCount = 0;

export class Strip {
  grid = NO_GRID;
  cursor = 0;
  /** @type {Tool | undefined} */
  tool;
  /** @type {Cell | null} Where the span began that is being drawn. */
  anchor = null;

  #canvas = element("canvas");
  #stencil = shape("svg", { "aria-hidden": "true" });
  #wash = shape("path", { class: "wash" });
  #marked = shape("path", { class: "marked" });
  #outline = shape("path", { class: "ghost" });
  #ring = element("div", { class: "ring", hidden: "" });
  #hint = element("span", { class: "hint", id: `hint${stripCount++}` });
  // To a screen reader, a place along a chain is a slider's value.
  #board = element(
    "div",
    {
      class: "board",
      role: "slider",
      tabindex: 0,
      "aria-valuemin": 1,
      "aria-describedby": this.#hint.id,
    },
    this.#canvas,
    this.#stencil,
    shape(
      "svg",
      { class: "guides", "aria-hidden": "true" },
      this.#wash,
      this.#marked,
      this.#outline,
    ),
    this.#ring,
  );
  #window = element("div", { class: "window" }, this.#board);
  #gauge = element("div", { class: "gauge" });
  // It takes the pointers, so that a shape can begin beside the picture and reach its edge.
  #well = element("div", { class: "well", tabindex: -1 }, this.#window, this.#gauge);
  #place = element("span", { class: "place" });
  #words = element("div", { class: "remarks" }, this.#place, this.#hint);
  #zoom = iconButton("magnify-plus", () => this.#magnify());
  #lock = iconButton("gesture", () => {
    this.#locked = !this.#isLocked;
    this.#layOut();
  });
  node = element(
    "div",
    { class: "strip" },
    this.#well,
    element("div", { class: "caption" }, this.#words, this.#lock, this.#zoom),
  );

  #onPick;
  /** @type {View | undefined} */
  #view;
  /** @type {Uint8Array} */
  #frame = new Uint8Array(0);
  #room = { width: 0, height: 0 };
  #magnifiable = false;
  #magnified = false;
  /** @type {boolean | null} The user's choice whether a finger on the picture never scrolls. */
  #locked = null;
  /** @type {Cell | null} */
  #pointer = null;
  #byKey = false;
  /** @type {Stroke[]} The span that is being drawn, if any. */
  #ghosts = [];
  /** @type {Tool["gesture"] | undefined} */
  #gesture;
  #redrawPlanned = false;
  #awaitsPaint = false;

  /** @param {{onPick: (index: number) => void}} handlers `onPick` hears of a tap with no tool. */
  constructor({ onPick }) {
    this.#onPick = onPick;
    listenToGestures(this.#well, this);
    this.#board.addEventListener("focus", () => {
      if (this.#board.matches(":focus-visible")) this.point(this.grid.cell(this.cursor), true);
    });
    this.#board.addEventListener("blur", () => this.point(null, false));
    const observer = new ResizeObserver(() => {
      const width = this.#window.clientWidth;
      if (width) this.#room = { width, height: this.#gauge.clientHeight };
      // Not at once: a new height within this callback would be reported as a loop.
      requestAnimationFrame(() => this.#layOut());
    });
    for (const node of [this.#window, this.#gauge]) observer.observe(node);
  }

  /**
   * @param {View} view
   * @param {Tool} [tool]
   */
  update(view, tool) {
    if (tool?.wholeChain) view = wholeChainOf(view);
    const repicked = view.picked?.light !== this.#view?.picked?.light;
    if (tool !== this.tool || repicked) this.anchor = null;
    // A finger leaves its ring behind, which means nothing to the next tool.
    if (tool !== this.tool) this.#pointer = null;
    if (tool) tool.onChange = () => this.#planRedraw();
    this.#view = view;
    this.tool = tool;
    this.#board.setAttribute("aria-label", view.name);
    this.#board.setAttribute("aria-valuemax", String(view.light.length));
    label(this.#zoom, view.text("zoom"));
    label(this.#lock, view.text("lock"));
    this.#layOut();
    if (repicked && this.#magnified) this.#scrollToWork();
  }

  /** @param {Uint8Array} frame R, G and B for each light. */
  draw(frame) {
    this.#frame = frame;
    this.#drawPixels();
    // Only after a stroke, or an effect would keep a screen reader talking.
    if (this.#awaitsPaint) this.#describeCursor();
    this.#awaitsPaint = false;
  }

  /**
   * Tell whether a press is for the picture. Beside a magnified one lie scroll bars and hidden cells.
   * @param {Event} event
   */
  takes({ target }) {
    return !this.#magnified || target === this.#board;
  }

  /** @param {MouseEvent} event */
  cellUnder({ clientX, clientY }) {
    const box = this.#board.getBoundingClientRect();
    const scale = this.grid.width / box.width;
    return this.grid.cellAt((clientX - box.left) * scale, (clientY - box.top) * scale);
  }

  /**
   * Point at a cell, or with null at none.
   * @param {Cell | null} cell
   * @param {boolean} byKey
   */
  point(cell, byKey) {
    if (cell && this.#pointer && same(cell, this.#pointer) && byKey === this.#byKey) return;
    const { grid, anchor } = this;
    this.#pointer = cell;
    this.#byKey = byKey;
    if (cell) this.cursor = (anchor ? grid.nearest(cell) : grid.index(cell)) ?? this.cursor;
    if (cell && anchor) this.tool?.follow(grid, anchor, grid.clamp(cell));
    this.#showTool();
    this.#describeCursor();
    if (byKey) this.#ring.scrollIntoView({ block: "nearest", inline: "nearest" });
  }

  /** @param {Cell | null} cell */
  setAnchor(cell) {
    this.anchor = cell && this.#snapped(cell);
    this.#showTool();
  }

  /**
   * Use the tool at a cell. A span takes one tap at each end.
   * @param {Cell} cell
   */
  tap(cell) {
    const { grid, tool, anchor } = this;
    const index = grid.index(cell);
    if (!tool) return index === null ? undefined : this.#onPick(index);
    if (tool.gesture !== "span") return tool.use(grid, cell, cell);
    if (anchor) tool.use(grid, anchor, this.#snapped(cell));
    this.setAnchor(anchor ? null : cell);
  }

  /**
   * Tell whether a finger that sets off this way paints, or else scrolls.
   * @param {"sideways" | "upright"} way
   */
  paintsBySwipe(way) {
    return this.#isLocked || (way === "sideways" && !this.#overflows);
  }

  /**
   * Return a span's end: on the grid, and on the dot that the pointer means.
   * @param {Cell} cell
   */
  #snapped(cell) {
    const index = this.grid.index(cell);
    return index === null ? this.grid.clamp(cell) : this.grid.cell(index);
  }

  /** A shape is dragged in any direction, and the studio's picture is not in the way of scrolling. */
  get #isLocked() {
    const drawsFreely = this.tool?.gesture === "span" || this.#view?.layout === "studio";
    return this.#locked ?? (drawsFreely && !this.#magnified);
  }

  get #overflows() {
    return this.grid.width > this.#room.width + 1;
  }

  #magnify() {
    this.#magnified = !this.#magnified;
    this.#layOut();
    this.#scrollToWork();
  }

  #scrollToWork() {
    const picked = this.#view?.picked;
    const { x, y, height } = this.grid.box(this.#shown(picked ? picked.first - 1 : this.cursor));
    this.#window.scrollTo(
      x - this.#room.width / 2,
      y - (picked ? height : this.#window.clientHeight / 2),
    );
  }

  /**
   * Return a light if it has a cell, or else the first that has.
   * @param {number} index
   */
  #shown(index) {
    return (this.grid.cells[index] ?? NO_CELL) === NO_CELL ? this.grid.shown[0] : index;
  }

  #planRedraw() {
    if (this.tool?.wet.size) this.#awaitsPaint = true;
    if (this.#redrawPlanned) return;
    this.#redrawPlanned = true;
    requestAnimationFrame(() => {
      this.#redrawPlanned = false;
      this.#layOut();
    });
  }

  #layOut() {
    if (!this.#view || !this.#room.width) return;
    const { light, drawn, config, segments, picked } = this.#view;
    const plan = {
      ...this.#room,
      count: light.length,
      unused: light.unused,
      map: drawn.map,
      ranges: drawn.ranges,
      columns: config.columns,
      serpentine: config.serpentine,
      lanes: Math.max(-1, ...assignLanes(segments)) + 1,
    };
    const marked = segments.map(({ ranges }) => ranges);
    fill(this.#stencil, [plan, marked, picked?.light, light.dimmer, this.#magnified], () => {
      const fitted = makeGrid(plan);
      this.#magnifiable = fitted.pitch < SMALL_CELL;
      this.#magnified &&= this.#magnifiable;
      this.#resize(this.#magnified ? makeGrid({ ...plan, magnified: true }) : fitted);
      return drawStencil(this.grid, segments, picked);
    });
    const { grid, tool } = this;
    if (tool?.gesture !== this.#gesture) this.anchor = null;
    this.#gesture = tool?.gesture;
    this.#zoom.hidden = !this.#magnifiable;
    this.#zoom.setAttribute("aria-pressed", String(this.#magnified));
    this.#window.classList.toggle("magnified", this.#magnified);
    this.#lock.hidden = !tool || !TOUCH_SCREEN.matches;
    this.#lock.setAttribute("aria-pressed", String(this.#isLocked));
    this.#well.classList.toggle("painting", Boolean(tool));
    this.#well.classList.toggle("locked", this.#isLocked);
    this.#well.classList.toggle("overflows", this.#overflows);
    const highlighted = (tool?.marked ?? []).filter((index) => this.#shown(index) === index);
    this.#wash.setAttribute("d", grid.cover(highlighted));
    this.#marked.setAttribute("d", grid.outline(highlighted));
    this.#showTool();
    this.#drawPixels();
  }

  /** @param {Grid} grid */
  #resize(grid) {
    // A span's first end outlasts the magnifier, which may wrap a line anew.
    const anchored = this.anchor && this.grid.nearest(this.anchor);
    this.grid = grid;
    this.cursor = this.#shown(this.cursor);
    this.anchor = anchored === null ? null : grid.cell(this.#shown(anchored));
    this.#pointer &&= grid.cell(this.cursor);
    this.#board.style.width = `${grid.width}px`;
    this.#board.style.height = `${grid.height}px`;
    this.#board.classList.toggle("dots", grid instanceof DotGrid);
    this.#describeCursor();
  }

  #drawPixels() {
    if (!this.#view || this.grid === NO_GRID) return;
    const bytes = this.grid.cells.length * 3;
    if (this.#frame.length !== bytes) this.#frame = new Uint8Array(bytes);
    const frame = withStrokes(this.#frame, [...(this.tool?.wet ?? []), ...this.#ghosts]);
    this.grid.draw(this.#canvas, frame, this.#view.light.dimmer);
  }

  /** Show the cursor, what the tool would cover there, and the words for both. */
  #showTool() {
    const { grid, tool, anchor } = this;
    const [view, pointer] = [this.#view, this.#pointer];
    if (!view) return;
    const end = anchor && (pointer ? this.#snapped(pointer) : anchor);
    const hadGhost = this.#ghosts.length > 0;
    this.#ghosts = tool && anchor && end ? [tool.ghost(grid, anchor, end)] : [];
    if (hadGhost || anchor) this.#drawPixels();
    const nib =
      pointer && tool?.gesture === "trail" ? tool.ghost(grid, pointer, pointer).indexes : [];
    const outlined = this.#ghosts[0]?.indexes ?? (nib.length > 1 ? nib : []);
    this.#outline.setAttribute("d", grid.outline(outlined));

    const pointing = Boolean(anchor) || (pointer !== null && grid.index(pointer) !== null);
    const { x, y, width, height } = grid.box(this.cursor);
    this.#ring.hidden = !pointing;
    Object.assign(this.#ring.style, {
      transform: `translate(${x}px, ${y}px)`,
      width: `${width}px`,
      height: `${height}px`,
    });
    const place = pointing ? describePlace(view, grid, this.cursor) : describeLights(view);
    setText(this.#place, anchor && end ? describeDrag(view, grid, anchor, end) : place);
    this.#place.classList.toggle("pointing", pointing);
    setText(this.#hint, tool ? view.text(this.#hintKey(tool)) : "");
  }

  /** @param {Tool} tool */
  #hintKey({ gesture, hint }) {
    if (this.anchor) return this.#byKey ? "hint_end_keys" : "hint_end";
    const forKeys = { trail: "hint_keys", span: "hint_span_keys", point: "hint_point_keys" };
    if (this.#byKey) return forKeys[gesture];
    return gesture === "trail" && TOUCH_SCREEN.matches && !this.#isLocked ? "hint_touch" : hint;
  }

  #describeCursor() {
    if (!this.#view) return;
    const { text, light } = this.#view;
    const rgb = this.#frame.subarray(this.cursor * 3, this.cursor * 3 + 3);
    const color = describeColor(rgb.length ? rgb : new Uint8Array(3), light.dimmer, text);
    const place = describePlace(this.#view, this.grid, this.cursor);
    this.#board.setAttribute("aria-valuenow", String(this.cursor + 1));
    this.#board.setAttribute("aria-valuetext", `${place}: ${color}`);
  }
}

/**
 * Return a view as it would be with no segment picked.
 * @param {View} view
 * @returns {View}
 */
function wholeChainOf(view) {
  const target = { ...view.light, ranges: [[1, view.light.length]] };
  return { ...view, picked: undefined, target, drawn: target };
}
