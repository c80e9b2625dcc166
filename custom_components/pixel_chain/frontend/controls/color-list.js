// A few colours for one effect, which need no name and no saving.

import { BRUSH_COLORS } from "../colors.js";
import { MAX_COLORS } from "../config.js";
import { element, fill, iconButton, label, setText } from "../dom.js";

/** @import { Translate } from "../types.js" */

const SUGGESTED = [BRUSH_COLORS.red, BRUSH_COLORS.blue, BRUSH_COLORS.yellow, BRUSH_COLORS.green];

export class ColorList {
  #title = element("span", { class: "label" });
  #wells = element("div", { class: "wells" });
  #remove = iconButton("minus", () => this.#set(this.#colors.slice(0, -1)));
  #add = iconButton("plus", () =>
    this.#set([...this.#colors, SUGGESTED[this.#colors.length % SUGGESTED.length]]),
  );
  node = element(
    "div",
    { class: "line color-list", role: "group" },
    this.#title,
    this.#wells,
    this.#remove,
    this.#add,
  );
  /** @type {string[]} */
  #colors = [];
  #onChange;

  /** @param {(colors: string[] | undefined) => void} onChange */
  constructor(onChange) {
    this.#onChange = onChange;
  }

  /**
   * @param {Translate} text
   * @param {string[]} colors In hex.
   */
  update(text, colors) {
    this.#colors = colors;
    setText(this.#title, text("look_colors"));
    this.node.setAttribute("aria-label", text("look_colors"));
    label(this.#add, text("look_add_color"));
    label(this.#remove, text("look_remove_color"));
    this.#add.hidden = colors.length >= MAX_COLORS;
    this.#remove.hidden = colors.length === 0;
    // By their number alone, as a new well would close the picker that is open on the old one.
    fill(this.#wells, colors.length, () => colors.map((_, at) => this.#well(at)));
    this.#wells.querySelectorAll("input").forEach((well, at) => {
      well.value = colors[at];
      label(well, text("look_color_number", { number: at + 1 }));
    });
  }

  /** @param {number} at */
  #well(at) {
    const well = element("input", { type: "color" });
    well.addEventListener("change", () =>
      this.#set(this.#colors.map((color, place) => (place === at ? well.value : color))),
    );
    return well;
  }

  /** @param {string[]} colors */
  #set(colors) {
    this.#colors = colors;
    this.#onChange(colors.length ? colors : undefined);
  }
}
