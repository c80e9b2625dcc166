// A short row of dim colours for what lies behind an effect or a text.

import { BACKGROUNDS, BLACK } from "../colors.js";
import { element, setText } from "../dom.js";
import { ColorChoice } from "./colors.js";

/** @import { Translate } from "../types.js" */

export class Backgrounds {
  #title = element("div", { class: "heading label" });
  #colors;

  /**
   * @param {(color: string | undefined) => void} onPick Gets nothing for no background.
   * @param {string} group The name of its radio buttons.
   */
  constructor(onPick, group) {
    this.#colors = new ColorChoice(group, (color) => onPick(color === BLACK ? undefined : color));
    this.node = element("div", { class: "backgrounds" }, this.#title, this.#colors.node);
  }

  /**
   * @param {Translate} text
   * @param {string} [value]
   */
  update(text, value = BLACK) {
    const name = text("background");
    const colors = Object.entries(BACKGROUNDS).map(([color, hex]) => ({
      value: hex,
      name: text(`color_${color}`),
    }));
    const none = { value: BLACK, name: text("no_background"), icon: "cancel" };
    setText(this.#title, name);
    this.#colors.update(text, { name, choices: [none, ...colors], value });
  }
}
