// A formula moving on a panel and on a line. The server draws it, a short film at a time.

import { DOMAIN } from "../config.js";
import { element, setText } from "../dom.js";
import { translator } from "../texts.js";

/** @import { Hass, HassError } from "../types.js" */

/**
 * @typedef {object} Film
 * @property {string} picture Frames one below another: the panel's rows, then the line's row.
 * @property {number} frames
 * @property {number} start The formula's time at the first frame, in seconds.
 * @property {number} seconds
 * @property {string[]} without_value The entities that give the formula no number.
 *
 * @typedef {Film & {image: HTMLImageElement}} Reel
 */

// The next film is asked for this long before the last one ends.
const LEAD_SECONDS = 0.7;
const RETRY_MS = 2000;

export class FormulaPreview {
  #panel = element("canvas", { class: "panel-dots" });
  #line = element("canvas", { class: "line-dots" });
  #note = element("p", { hidden: "" });
  node = element("div", { class: "stage", role: "figure" }, this.#panel, this.#line, this.#note);
  /** @type {Hass | undefined} */
  hass;
  #onVerdict;
  /** @type {string | null} The text that waits to be checked. */
  #typed = null;
  // The last text that could be drawn.
  #good = "";
  /** @type {Reel[]} */
  #reels = [];
  #time = 0;
  #lastTick = 0;
  #request = 0;
  #busy = false;
  #retryAt = 0;

  /** @param {(formula: string, error: HassError | null) => void} onVerdict */
  constructor(onVerdict) {
    this.#onVerdict = onVerdict;
  }

  /** @param {string} formula */
  show(formula) {
    this.#typed = formula;
    this.#fetch();
  }

  /** Play until the preview leaves the page. */
  play() {
    if (!this.#request) this.#request = requestAnimationFrame(this.#tick);
  }

  /** @param {number} now */
  #tick = (now) => {
    this.#request = 0;
    if (!this.node.isConnected) return;
    this.play();
    const last = this.#reels.at(-1);
    if (!last) return;
    const end = last.start + last.seconds;
    // Time stands still while the next film is late, and while the tab is hidden.
    this.#time = Math.min(this.#time + Math.min((now - this.#lastTick) / 1000, 0.1), end);
    this.#lastTick = now;
    if (this.#reels[1]?.start <= this.#time) this.#reels.shift();
    this.#draw(this.#reels[0]);
    if (end - this.#time < LEAD_SECONDS && now > this.#retryAt) this.#fetch(end);
  };

  /**
   * Ask for the typed formula, or for the good one's next film. One request is out at a time, so
   * fast typing skips to the newest text.
   * @param {number} [next] Where the last film ends.
   */
  async #fetch(next = 0) {
    if (this.#busy || !this.hass) return;
    const typed = this.#typed;
    const [formula, start] = typed === null ? [this.#good, next] : [typed, this.#time];
    [this.#busy, this.#typed] = [true, null];
    try {
      /** @type {Film} */
      const film = await this.hass.callWS({ type: `${DOMAIN}/formulas/draw`, formula, start });
      const image = element("img", { src: film.picture });
      await image.decode();
      this.#reels = [...(typed === null ? this.#reels : []), { ...film, image }];
      this.#good = formula;
      const names = film.without_value.join(", ");
      this.#note.hidden = !names;
      setText(this.#note, translator(this.hass.language)("formula_no_value", { names }));
      if (typed !== null) this.#onVerdict(typed, null);
    } catch (error) {
      if (typed === null) this.#retryAt = performance.now() + RETRY_MS;
      else this.#onVerdict(typed, /** @type {HassError} */ (error));
    }
    this.#busy = false;
    if (this.#typed !== null) this.#fetch();
  }

  /** @param {Reel} reel */
  #draw({ image, frames, start, seconds }) {
    const frame = Math.min(Math.floor(((this.#time - start) / seconds) * frames), frames - 1);
    const rows = image.naturalHeight / frames;
    copy(image, frame * rows, rows - 1, this.#panel);
    copy(image, (frame + 1) * rows - 1, 1, this.#line);
  }
}

/**
 * @param {HTMLImageElement} image
 * @param {number} top
 * @param {number} height
 * @param {HTMLCanvasElement} canvas
 */
function copy(image, top, height, canvas) {
  const width = image.naturalWidth;
  if (canvas.height !== height) {
    Object.assign(canvas, { width, height, style: `--columns: ${width}; --rows: ${height}` });
  }
  canvas.getContext("2d")?.drawImage(image, 0, -top);
}
