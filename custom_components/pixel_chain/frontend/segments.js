// The row of chips that picks the whole chain or one of its segments.

import { segmentColor } from "./colors.js";
import { check, choice } from "./controls/choices.js";
import { element, fill } from "./dom.js";

/** @import { View } from "./types.js" */

export class Segments {
  node = element("div", { class: "chips segments", role: "radiogroup" });

  /** @param {(light: string) => void} onPick Takes a segment's light, or "" for the whole chain. */
  constructor(onPick) {
    this.node.addEventListener("change", ({ target }) =>
      onPick(/** @type {HTMLInputElement} */ (target).value),
    );
  }

  /** @param {View} view */
  update({ text, segments, picked }) {
    this.node.hidden = segments.length === 0;
    this.node.setAttribute("aria-label", text("segments"));
    const whole = text("whole_chain");
    fill(this.node, [whole, segments.map(({ light, name }) => [light, name])], () => [
      chip("", whole),
      ...segments.map(({ light, name }, number) => {
        const dash = element("span", { class: "dash" });
        dash.style.background = segmentColor(number);
        return chip(light, name, dash);
      }),
    ]);
    check(this.node, picked?.light ?? "");
  }
}

/**
 * @param {string} value
 * @param {string} name
 * @param {...Node} marks
 */
function chip(value, name, ...marks) {
  const words = element("span", { class: "words" }, name);
  return choice("segment", value, { class: "chip" }, ...marks, words);
}
