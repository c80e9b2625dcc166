// Tells a finger that handles a control from one that scrolls the page.

// How far a finger may slip and still tap, in CSS pixels.
const TAP_SLOP = 8;

/**
 * Return "sideways" or "upright" once a pointer has left where it was pressed, else null.
 * @param {MouseEvent} press
 * @param {MouseEvent} event
 */
export function direction(press, event) {
  const across = Math.abs(event.clientX - press.clientX);
  const down = Math.abs(event.clientY - press.clientY);
  if (Math.max(across, down) < TAP_SLOP) return null;
  return across > down ? "sideways" : "upright";
}

/**
 * Keep a finger's moves from the browser while `isOurs()`. It would scroll by them, or
 * take them for a fling and spend the next tap on stopping that.
 * @param {HTMLElement} node
 * @param {() => unknown} isOurs
 */
export function keepFinger(node, isOurs) {
  /** @param {Event} event */
  const keep = (event) => event.cancelable && isOurs() && event.preventDefault();
  node.addEventListener("touchmove", keep, { passive: false });
}
