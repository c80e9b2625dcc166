// Writes a text on a panel.

import { Lettering, LETTERING_FIELDS } from "../controls/lettering.js";
import { Sign } from "../controls/sign.js";
import { element, setText } from "../dom.js";

/** @import { Fields, View } from "../types.js" */

/**
 * The browser remembers a light's font, as nobody wants to type its path twice.
 * @param {View} view
 */
const fontKey = ({ target }) => `pixel-chain-font ${target.light}`;

export class TextPanel {
  icon = "format-text";
  /** @type {Sign} */
  #sign = new Sign({
    name: "text",
    ownFields: () => ["text", ...LETTERING_FIELDS],
    isComplete: ({ text = "" }) => String(text).trim() !== "",
    render: (view, values) => this.#render(view, values),
    remembered: (view) => ({ font: localStorage.getItem(fontKey(view)) || undefined }),
    onShown: (view, { font = "" }) => localStorage.setItem(fontKey(view), String(font)),
  });
  node = this.#sign.node;
  #words = element("textarea", { rows: 1, dir: "auto", enterkeyhint: "send" });
  #iconWarning = element("ha-alert", { "alert-type": "warning", hidden: "" });
  #lettering = new Lettering((change) => this.#sign.set(change));

  constructor() {
    this.#sign.layOut(
      [
        element("div", { class: "line composer" }, this.#words, this.#sign.button),
        this.#iconWarning,
        this.#lettering.icon,
      ],
      this.#lettering.settings,
      this.#lettering.folds,
    );
    this.#words.addEventListener("input", () => this.#sign.type({ text: this.#words.value }));
    this.#words.addEventListener("keydown", (event) => {
      // An input method takes Enter to choose a word.
      if (event.key !== "Enter" || event.shiftKey || event.isComposing) return;
      event.preventDefault();
      this.#sign.show();
    });
  }

  /** @param {View} view */
  update(view) {
    this.#sign.update(view);
  }

  /**
   * @param {View} view
   * @param {Fields} values
   */
  #render(view, values) {
    const words = String(values.text ?? "");
    if (this.#words.value !== words) this.#words.value = words;
    this.#words.placeholder = view.text("type_text");
    this.#words.setAttribute("aria-label", view.text("text"));
    this.#iconWarning.hidden = !view.target.display?.text?.icon_unknown;
    setText(this.#iconWarning, view.text("icon_unknown"));
    this.#lettering.update(view, values);
  }
}
