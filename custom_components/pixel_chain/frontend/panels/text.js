// Writes a text on a panel.

import { WHITE } from "../colors.js";
import { Backgrounds } from "../controls/backgrounds.js";
import { ColorChoice, namedColors } from "../controls/colors.js";
import { Sign } from "../controls/sign.js";
import { element, setText } from "../dom.js";

/** @import { Fields, View } from "../types.js" */

export class TextPanel {
  icon = "format-text";
  /** @type {Sign} */
  #sign = new Sign({
    name: "text",
    ownFields: ["text", "color", "background"],
    fields: () => this.#fields(),
    onShown: ({ text }) => (this.#edited = this.#words.value !== text),
  });
  node = this.#sign.node;
  #words = element("textarea", { rows: 1, dir: "auto", enterkeyhint: "send" });
  #colorTitle = element("div", { class: "heading label" });
  #colors = new ColorChoice("text-color", (color) => this.#recolor({ color }));
  #colorRow = element("div", {}, this.#colorTitle, this.#colors.node);
  #backgrounds = new Backgrounds((background) => this.#recolor({ background }), "text-background");
  /** @type {View | undefined} */
  #view;
  /** @type {{color: string, background?: string}} */
  #chosen = { color: WHITE };
  // Whether the user has typed something that the light does not show yet.
  #edited = false;
  /** @type {string | undefined} */
  #look;

  constructor() {
    this.#sign.layOut(
      [element("div", { class: "line composer" }, this.#words, this.#sign.button)],
      [this.#colorRow, this.#backgrounds.node],
    );
    this.#words.addEventListener("input", () => {
      this.#edited = true;
      this.#sign.complain("");
      if (this.#view) this.update(this.#view);
    });
    this.#words.addEventListener("keydown", (event) => {
      // An input method takes Enter to choose a word.
      if (event.key !== "Enter" || event.shiftKey || event.isComposing) return;
      event.preventDefault();
      this.#sign.show();
    });
  }

  /** @param {View} view */
  update(view) {
    const { text, light } = (this.#view = view);
    this.#followLight(view);
    this.#sign.update(view);
    this.#words.placeholder = text("type_text");
    this.#words.setAttribute("aria-label", text("text"));
    const { color, background } = this.#chosen;
    this.#colorRow.hidden = this.#backgrounds.node.hidden = light.dimmer;
    setText(this.#colorTitle, text("color"));
    this.#colors.update(text, { name: text("color"), choices: namedColors(text), value: color });
    this.#backgrounds.update(text, background);
  }

  /** @returns {Fields | undefined} */
  #fields() {
    const text = this.#words.value;
    return text.trim() ? { text, ...(!this.#view?.light.dimmer && this.#chosen) } : undefined;
  }

  /**
   * Take over a text from elsewhere, or from an undo, unless that would lose typing.
   * @param {View} view
   */
  #followLight({ state, tint }) {
    const { look, effect, text, background } = state?.attributes ?? {};
    if (look === this.#look) return;
    this.#look = look;
    if (effect !== "text" || this.#sign.isBusy || this.#edited) return;
    this.#words.value = text ?? "";
    this.#chosen = { color: tint?.hex ?? WHITE, background };
  }

  /** @param {{color?: string, background?: string}} choice */
  #recolor(choice) {
    Object.assign(this.#chosen, choice);
    if (this.#view) this.update(this.#view);
    if (this.#sign.isShown) this.#sign.show();
  }
}
