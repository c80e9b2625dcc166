// Runs in each page before its own scripts, and notes when lights are drawn on a canvas.

// An unlit group is drawn dark grey.
const LIT = 100;
const litAt = new Map();
const touchedCells = new Set();
const [undrawn, unconfirmed] = [new Map(), new Map()];
const [drawn, confirmed] = [[], []];
let painted = null;
performance.setResourceTimingBufferSize(2000);

function onNextPaint(note) {
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = () => note(performance.now());
  // A message from an animation frame waits for its paint. An event comes before that frame.
  if (window.event) requestAnimationFrame(() => port2.postMessage(null));
  else port2.postMessage(null);
}

/** Call `note` with the time of its touch for each waiting cell that is lit now. */
function settle(waiting, isLit, note) {
  for (const [cell, touched] of waiting) if (isLit(cell) && waiting.delete(cell)) note(touched);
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
  settle(undrawn, isLit, (touched) => onNextPaint((now) => drawn.push(now - touched)));
};

// The page draws a stroke by itself. Only a frame says that the chain shows it.
window.WebSocket = class extends WebSocket {
  constructor(...address) {
    super(...address);
    this.addEventListener("message", ({ data }) => {
      if (!unconfirmed.size) return;
      const messages = [JSON.parse(data)].flat();
      for (const frame of messages.flatMap(({ event }) => Object.values(event?.frames ?? {}))) {
        const letters = atob(frame);
        const isLit = (cell) => letters.slice(cell * 3, cell * 3 + 3) !== "\0\0\0";
        settle(unconfirmed, isLit, (touched) => confirmed.push(performance.now() - touched));
      }
    });
  }
};

function notePointer({ buttons, clientX, clientY, timeStamp }) {
  if (!buttons || !painted) return;
  const { x, y, width, height } = painted.getBoundingClientRect();
  const column = Math.floor(((clientX - x) / width) * painted.width);
  const row = Math.floor(((clientY - y) / height) * painted.height);
  const cell = row * painted.width + column;
  if (touchedCells.has(cell)) return;
  touchedCells.add(cell);
  for (const waiting of [undrawn, unconfirmed]) waiting.set(cell, timeStamp);
}
addEventListener("pointerdown", notePointer, true);
addEventListener("pointermove", notePointer, true);

window.bench = {
  /** Return when the studio was asked for and when so many previews were lit, once they are. */
  allLit(count) {
    const times = [...litAt.values()].filter(Boolean);
    const isStudio = ({ name }) => name.endsWith("/pixel-chain-studio.js");
    const asked = performance.getEntriesByType("resource").find(isStudio)?.startTime;
    return times.length >= count && [asked, Math.max(...times)];
  },
  paintOn: (canvas) => void (painted = canvas),
  /** Return each touched cell's times until it was drawn and confirmed, once all are. */
  delays: () => drawn.length + confirmed.length === touchedCells.size * 2 && [drawn, confirmed],
  // A headless browser's tabs are never hidden.
  hide() {
    Object.defineProperty(document, "hidden", { value: true });
    document.dispatchEvent(new Event("visibilitychange"));
  },
};
