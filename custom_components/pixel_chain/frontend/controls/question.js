// Asks before something that cannot be undone.

import { element, focusedNear, setText } from "../dom.js";

// Longer than a double tap, which therefore cannot answer.
const DEAF_MS = 600;

export class Question {
  #words = element("span", { class: "asked" });
  #no = element("button", { class: "button quiet", type: "button", click: () => this.close() });
  #yes = element("button", { class: "button danger", type: "button" });
  node = element(
    "div",
    { class: "question", role: "alertdialog", hidden: "" },
    this.#words,
    element("div", { class: "buttons" }, this.#no, this.#yes),
  );
  /** @type {(() => unknown) | undefined} */
  #onYes;
  /** @type {HTMLElement | null} */
  #asker = null;
  #timer = 0;

  constructor() {
    this.#yes.addEventListener("click", () => {
      this.close();
      this.#onYes?.();
    });
    this.node.addEventListener("keydown", (event) => {
      if (event.key !== "Escape") return;
      event.stopPropagation();
      this.close();
    });
  }

  /**
   * @param {import("../types.js").Translate} text
   * @param {string} words
   * @param {string} verb The key of the words on the button that calls `onYes`.
   * @param {() => unknown} onYes
   */
  ask(text, words, verb, onYes) {
    this.#onYes = onYes;
    this.#asker = /** @type {HTMLElement | null} */ (focusedNear(this.node));
    setText(this.#words, words);
    setText(this.#no, text("cancel"));
    setText(this.#yes, text(verb));
    this.node.setAttribute("aria-label", words);
    this.node.hidden = false;
    this.#yes.disabled = true;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => (this.#yes.disabled = false), DEAF_MS);
    this.#no.focus({ preventScroll: true });
    this.node.scrollIntoView({ block: "nearest", behavior: "smooth" });
  }

  close() {
    if (this.node.matches(":focus-within")) this.#asker?.focus({ preventScroll: true });
    this.node.hidden = true;
  }
}
