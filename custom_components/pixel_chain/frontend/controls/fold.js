// A row that names what is chosen, and unfolds to the controls for it.

import { element, icon, setText } from "../dom.js";

export class Fold {
  #title = element("span");
  #chosen = element("span", { class: "words label" });

  /**
   * @param {HTMLElement[]} controls
   * @param {HTMLElement[]} [beside] Shown beside what is chosen.
   */
  constructor(controls, beside = []) {
    this.node = element(
      "details",
      { class: "more-fields" },
      element("summary", {}, this.#title, this.#chosen, ...beside, icon("chevron-down")),
      element("div", { class: "rows" }, ...controls),
    );
  }

  /**
   * @param {string} title
   * @param {string} [chosen]
   */
  update(title, chosen = "") {
    setText(this.#title, title);
    setText(this.#chosen, chosen);
  }
}
