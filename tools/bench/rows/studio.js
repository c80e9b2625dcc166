// Runs in each page before its own scripts, and notes when lights are drawn on a canvas.

// An unlit group is drawn dark grey.
const LIT = 100;
const litAt = new Map();
const touchedAt = new Map();
const delays = [];
let painted = null;

function onNextPaint(note) {
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = () => note(performance.now());
  // Frames are drawn in an animation frame, and a message waits for the paint that follows it.
  port2.postMessage(null);
}

const { putImageData } = CanvasRenderingContext2D.prototype;
CanvasRenderingContext2D.prototype.putImageData = function (image, ...place) {
  putImageData.call(this, image, ...place);
  const isLit = (cell) => Math.max(...image.data.subarray(cell * 4, cell * 4 + 3)) > LIT;
  const { entity } = this.canvas.getRootNode().host ?? {};
  if (entity && !litAt.has(entity) && isLit(0)) {
    litAt.set(entity, null);
    onNextPaint((now) => litAt.set(entity, now));
  }
  if (this.canvas !== painted) return;
  for (const [cell, touched] of touchedAt) {
    if (touched === null || !isLit(cell)) continue;
    touchedAt.set(cell, null);
    onNextPaint((now) => delays.push(now - touched));
  }
};

function notePointer({ buttons, clientX, clientY, timeStamp }) {
  if (!buttons || !painted) return;
  const { x, y, width, height } = painted.getBoundingClientRect();
  const column = Math.floor(((clientX - x) / width) * painted.width);
  const row = Math.floor(((clientY - y) / height) * painted.height);
  const cell = row * painted.width + column;
  if (!touchedAt.has(cell)) touchedAt.set(cell, timeStamp);
}
addEventListener("pointerdown", notePointer, true);
addEventListener("pointermove", notePointer, true);

window.bench = {
  /** Return when the last of so many previews was lit, once all are. */
  allLit(count) {
    const times = [...litAt.values()].filter(Boolean);
    return times.length >= count && Math.max(...times);
  },
  paintOn: (canvas) => void (painted = canvas),
  /** Return the time from the pointer to the screen for each touched cell, once all are lit. */
  delays: () => delays.length === touchedAt.size && delays,
  // A headless browser's tabs are never hidden.
  hide() {
    Object.defineProperty(document, "hidden", { value: true });
    document.dispatchEvent(new Event("visibilitychange"));
  },
};
