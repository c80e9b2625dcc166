// Radio buttons that look like chips and swatches.

import { element, fill, icon } from "../dom.js";

/** @import { Attributes, Child } from "../dom.js" */

/**
 * A native radio button, hidden inside a label that shows it.
 * @param {string} group
 * @param {string} value
 * @param {Attributes} attributes
 * @param {...Child} children
 */
export function choice(group, value, attributes, ...children) {
  const input = element("input", { type: "radio", name: group, value });
  return element("label", attributes, input, ...children);
}

/**
 * A choice that shows only a colour or an icon.
 * @param {string} group
 * @param {string} value
 * @param {string} name
 * @param {string} background
 * @param {...Child} children
 */
export function swatch(group, value, name, background, ...children) {
  const node = choice(group, value, { class: "swatch", title: name }, ...children);
  node.children[0].setAttribute("aria-label", name);
  node.style.background = background;
  return node;
}

/**
 * Check the choice that has a value, and no other.
 * @param {Element} node
 * @param {string | null | undefined} value
 */
export function check(node, value) {
  for (const input of node.querySelectorAll("input")) {
    if (input.type === "radio") input.checked = input.value === value;
  }
}

/** A few choices in one row, each with an icon and words. */
export class Options {
  node = element("div", { class: "options", role: "radiogroup" });
  #group;
  #icons;

  /**
   * @param {string} group Also the key of its name. A choice's words have the key `GROUP_VALUE`.
   * @param {Record<string, string>} icons By value. An empty one is left out.
   * @param {(value: string) => unknown} onPick
   */
  constructor(group, icons, onPick) {
    this.#group = group;
    this.#icons = icons;
    this.node.addEventListener("change", ({ target }) => {
      onPick(/** @type {HTMLInputElement} */ (target).value);
    });
  }

  /**
   * @param {import("../types.js").Translate} text
   * @param {unknown} chosen
   */
  update(text, chosen) {
    const group = this.#group;
    this.node.setAttribute("aria-label", text(group));
    fill(this.node, text(group), () =>
      Object.entries(this.#icons).map(([value, name]) => {
        const words = element("span", { class: "words" }, text(`${group}_${value}`));
        return choice(group, value, { class: "chip" }, ...(name ? [icon(name)] : []), words);
      }),
    );
    check(this.node, String(chosen));
  }
}
