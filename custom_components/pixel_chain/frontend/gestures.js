// Turns mouse, finger, pen and keys on the strip into a cursor and the uses of a tool.

import { direction, keepFinger } from "./touch.js";

/** @import { Cell, Grid } from "./grids/grid.js" */
/** @import { Strip } from "./strip.js" */

// A finger that rests this long before it moves paints in any direction.
const HOLD_MS = 350;
const PAGE_ROWS = 10;
/** @type {Record<string, number[]>} Rightward, downward, and how often. */
const MOVES = {
  ArrowRight: [1, 0],
  ArrowLeft: [-1, 0],
  ArrowDown: [0, 1],
  ArrowUp: [0, -1],
  PageDown: [0, 1, PAGE_ROWS],
  PageUp: [0, -1, PAGE_ROWS],
};

/**
 * @param {HTMLElement} node
 * @param {Strip} strip
 */
export function listenToGestures(node, strip) {
  listenToPointers(node, strip);
  node.addEventListener("keydown", (event) => onKey(event, strip));
}

/**
 * @param {HTMLElement} node
 * @param {Strip} strip
 */
function listenToPointers(node, strip) {
  /** @type {{began: PointerEvent, cell: Cell, dragging: boolean} | null} */
  let press = null;
  /** @type {number | null} */
  let lastPainted = null;

  /** @param {PointerEvent} event */
  const trailTo = (event, straight = false) => {
    const { grid, tool } = strip;
    if (!press) return;
    const cell = strip.cellUnder(event);
    tool?.use(grid, press.cell, cell, straight);
    Object.assign(press, { cell, dragging: true });
    lastPainted = grid.index(cell) ?? lastPainted;
  };
  const drop = () => {
    if (press?.dragging) strip.setAnchor(null);
    press = null;
  };

  node.addEventListener("pointerdown", (event) => {
    // Two fingers scroll or zoom.
    if (!event.isPrimary && !press?.dragging) press = null;
    if (!event.isPrimary || event.button !== 0 || !strip.takes(event)) return;
    press = { began: event, cell: strip.cellUnder(event), dragging: false };
    strip.point(press.cell, false);
    // A finger that has just landed may be about to scroll the page.
    if (!strip.tool || event.pointerType === "touch") return;
    node.setPointerCapture(event.pointerId);
    if (strip.tool.gesture !== "trail") return;
    const from = event.shiftKey ? strip.grid.shown.find((at) => at === lastPainted) : undefined;
    if (from !== undefined) press.cell = strip.grid.cell(from);
    trailTo(event, from !== undefined);
  });

  node.addEventListener("pointermove", (event) => {
    if (!event.isPrimary) return;
    // The button may have been let go where the strip did not hear of it.
    if (event.pointerType === "mouse" && event.buttons === 0) drop();
    const cell = strip.cellUnder(event);
    const gesture = press?.began.pointerId === event.pointerId ? strip.tool?.gesture : undefined;
    if (press && !press.dragging && gesture && gesture !== "point") {
      const way = direction(press.began, event);
      const held = event.timeStamp - press.began.timeStamp >= HOLD_MS;
      if (event.pointerType !== "touch") press.dragging = Boolean(way) || !same(cell, press.cell);
      else if (way && (held || strip.paintsBySwipe(way))) press.dragging = true;
      else if (way) press = null;
      if (press?.dragging && gesture === "span") strip.setAnchor(press.cell);
    }
    strip.point(cell, false);
    if (!press?.dragging || gesture !== "trail") return;
    // A busy browser merges moves, which would cut a curve's corners.
    const moves = event.getCoalescedEvents?.() ?? [];
    for (const move of moves.length ? moves : [event]) trailTo(move);
  });

  node.addEventListener("pointerup", (event) => {
    if (press?.began.pointerId !== event.pointerId) return;
    const cell = strip.cellUnder(event);
    if (!press.dragging) strip.tap(strip.tool?.gesture === "point" ? cell : press.cell);
    else if (strip.anchor) strip.tap(cell);
    else if (strip.tool?.gesture === "trail" && !same(cell, press.cell)) trailTo(event);
    press = null;
  });

  keepFinger(node, () => press?.dragging);
  node.addEventListener("contextmenu", (event) => press && strip.tool && event.preventDefault());
  // The browser has taken the gesture for scrolling.
  node.addEventListener("pointercancel", drop);
  node.addEventListener("pointerleave", (event) => {
    // A finger leaves as it lifts, and only then shows where it was.
    if (event.pointerType !== "touch") strip.point(null, false);
  });
}

/** @type {(one: Cell, other: Cell) => boolean} */
export const same = (one, other) => one.column === other.column && one.row === other.row;

/**
 * @param {KeyboardEvent} event
 * @param {Strip} strip
 */
function onKey(event, strip) {
  if (event.altKey || event.ctrlKey || event.metaKey) return;
  const { cursor, grid, tool } = strip;
  const cell = grid.cell(cursor);
  const destination = keyDestination(event.key, cursor, grid);
  if (destination !== undefined) {
    strip.point(grid.cell(destination), true);
    if (event.shiftKey && tool?.gesture === "trail") {
      tool.use(grid, cell, grid.cell(destination), !/Up|Down/.test(event.key));
    }
  } else if (event.key === " " || event.key === "Enter") {
    strip.point(cell, true);
    if (!event.repeat) strip.tap(cell);
  } else if (event.key === "Delete" || event.key === "Backspace") {
    tool?.erase(grid, cell);
  } else if (event.key === "Escape" && strip.anchor) {
    strip.setAnchor(null);
    event.stopPropagation();
  } else {
    return;
  }
  event.preventDefault();
}

/**
 * @param {string} key
 * @param {number} cursor
 * @param {Grid} grid
 */
function keyDestination(key, cursor, grid) {
  if (key === "Home") return grid.shown[0];
  if (key === "End") return grid.shown.at(-1);
  if (!Object.hasOwn(MOVES, key)) return undefined;
  const [right, down, times = 1] = MOVES[key];
  let index = cursor;
  for (let left = times; left > 0; left--) index = grid.neighbor(index, right, down);
  return index;
}
