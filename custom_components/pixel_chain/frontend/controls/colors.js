// A row of colours to pick one from, and a picker for any other.

import { BRUSH_COLORS, colorDistance } from "../colors.js";
import { element, fill, icon, label } from "../dom.js";
import { check, swatch } from "./choices.js";

/** @import { Translate } from "../types.js" */
/** @typedef {{value: string, name: string, icon?: string}} Choice An icon replaces its colour. */

// A colour comes back slightly changed from a light with a white LED.
const SAME_COLOR = 4;

export class ColorChoice {
  node = element("div", { class: "swatches", role: "radiogroup" });
  #picker = element("input", { type: "color", value: "#00c8a0" });
  #custom = element("label", { class: "swatch custom" }, this.#picker, icon("plus"));
  #group;

  /**
   * @param {string} group
   * @param {(value: string) => unknown} onPick
   * @param {string[]} [pickerEvents] The events at which the picker's colour counts.
   */
  constructor(group, onPick, pickerEvents = ["change"]) {
    this.#group = group;
    this.node.addEventListener("click", ({ target }) => {
      if (target instanceof HTMLInputElement && target.type === "radio") onPick(target.value);
    });
    for (const type of pickerEvents) {
      this.#picker.addEventListener(type, () => onPick(this.#picker.value));
    }
  }

  /**
   * @param {Translate} text
   * @param {{name: string, choices: Choice[], value?: string | null, custom?: boolean}} options
   */
  update(text, { name, choices, value, custom = true }) {
    this.node.setAttribute("aria-label", name);
    fill(this.node, [choices, custom], () => [
      ...choices.map((each) =>
        each.icon
          ? swatch(this.#group, each.value, each.name, "", icon(each.icon))
          : swatch(this.#group, each.value, each.name, each.value),
      ),
      ...(custom ? [this.#custom] : []),
    ]);
    label(this.#picker, text("custom_color"));
    const chosen = choices.find(
      (each) =>
        each.value === value ||
        (each.value && value && colorDistance(each.value, value) <= SAME_COLOR),
    );
    check(this.node, chosen?.value);
    const other = !chosen && value ? value : "";
    this.#custom.classList.toggle("chosen", Boolean(other));
    this.#custom.style.background = other;
    if (other && !this.#picker.matches(":focus")) this.#picker.value = other;
  }
}

/**
 * @param {Translate} text
 * @returns {Choice[]}
 */
export function namedColors(text) {
  return Object.entries(BRUSH_COLORS).map(([name, value]) => ({
    value,
    name: text(`color_${name}`),
  }));
}
