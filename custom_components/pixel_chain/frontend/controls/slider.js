// A labelled slider for a percentage.

import { element, setText } from "../dom.js";
import { direction, keepFinger } from "../touch.js";

/** @import { Translate } from "../types.js" */
/** @typedef {{toValue: (position: number) => number, toPosition: (value: number) => number}} Scale */

const THUMB_WIDTH = 18;
/** @type {Scale} */
const EVEN = { toValue: (position) => position, toPosition: (value) => value };

export class Slider {
  #name = element("span", { class: "label", "aria-hidden": "true" });
  #input = element("input", { type: "range" });
  // It takes the pointers: a native slider jumps to a finger that only means to scroll.
  #track = element("span", { class: "track" }, this.#input);
  #output = element("span", { class: "value", "aria-hidden": "true" });
  node = element("div", { class: "slider" }, this.#name, this.#track, this.#output);
  #min;
  #span;
  #scale;
  #onChange;
  /** @type {(number: number) => string} */
  #format = String;
  #value = 0;
  /** @type {PointerEvent | null} */
  #press = null;
  #dragging = false;
  #unanswered = 0;

  /**
   * @param {object} options
   * @param {number} options.min
   * @param {number} options.max
   * @param {Scale} [options.scale] Maps positions to values and back.
   * @param {(value: number) => unknown} options.onChange The value holds until its promise ends.
   */
  constructor({ min, max, scale = EVEN, onChange }) {
    this.#min = min;
    this.#span = max - min;
    this.#scale = scale;
    this.#onChange = onChange;
    Object.assign(this.#input, { min, max });
    this.#input.addEventListener("change", () => this.#commit());
    this.#listenToPointers();
  }

  /**
   * @param {Translate} text
   * @param {string} name
   * @param {number} value
   * @param {string} [zeroWords]
   */
  update(text, name, value, zeroWords = text("color_off")) {
    this.#format = (number) => (number ? text("percent", { number }) : zeroWords);
    this.#value = value;
    setText(this.#name, name);
    this.#input.setAttribute("aria-label", name);
    this.#showValue();
  }

  #listenToPointers() {
    /** @type {(type: string, listener: (event: PointerEvent) => void) => void} */
    const listen = (type, listener) =>
      this.#track.addEventListener(type, (event) => {
        if (!this.#input.matches(":disabled")) listener(/** @type {PointerEvent} */ (event));
      });
    let tapped = false;
    keepFinger(this.#track, () => this.#dragging);
    listen("pointerdown", (event) => {
      if (!event.isPrimary || event.button !== 0) return;
      this.#press = event;
      tapped = event.pointerType !== "mouse";
      if (!tapped) this.#drag(event);
    });
    listen("pointermove", (event) => {
      if (!this.#press || event.pointerId !== this.#press.pointerId) return;
      const way = this.#dragging ? "sideways" : direction(this.#press, event);
      if (way) tapped = false;
      if (way === "sideways") this.#drag(event);
      else if (way) this.#press = null;
    });
    listen("pointerup", (event) => {
      if (this.#dragging && event.pointerId === this.#press?.pointerId) this.#commit();
    });
    // No click comes from a finger that has only stopped the page from rolling.
    listen("click", (event) => {
      if (!tapped) return;
      tapped = false;
      this.#moveTo(event);
      this.#commit();
    });
    listen("mousedown", (event) => {
      event.preventDefault();
      this.#input.focus(/** @type {FocusOptions} */ ({ focusVisible: false }));
    });
    this.#track.addEventListener("lostpointercapture", ({ pointerId }) => {
      if (pointerId !== this.#press?.pointerId) return;
      this.#press = null;
      this.#dragging = false;
      this.#showValue();
    });
  }

  /** @param {PointerEvent} event */
  #drag(event) {
    this.#dragging = true;
    this.#track.setPointerCapture(event.pointerId);
    this.#moveTo(event);
  }

  /** @param {PointerEvent} event */
  #moveTo({ clientX }) {
    const { left, right, width } = this.#input.getBoundingClientRect();
    const along =
      getComputedStyle(this.node).direction === "rtl" ? right - clientX : clientX - left;
    const share = (along - THUMB_WIDTH / 2) / (width - THUMB_WIDTH);
    this.#input.valueAsNumber = Math.round(this.#min + share * this.#span);
    this.#show(this.#chosen);
  }

  get #chosen() {
    return this.#scale.toValue(this.#input.valueAsNumber);
  }

  async #commit() {
    this.#show(this.#chosen);
    this.#unanswered++;
    await this.#onChange(this.#chosen);
    this.#unanswered--;
    this.#showValue();
  }

  #showValue() {
    if (this.#dragging || this.#unanswered) return;
    this.#input.valueAsNumber = this.#scale.toPosition(this.#value);
    this.#show(this.#value);
  }

  /** @param {number} number */
  #show(number) {
    const { valueAsNumber, style } = this.#input;
    const words = this.#format(number);
    setText(this.#output, words);
    this.#input.setAttribute("aria-valuetext", words);
    style.setProperty("--filled", String((valueAsNumber - this.#min) / this.#span));
  }
}
