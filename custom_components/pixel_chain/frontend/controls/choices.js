// Radio buttons that look like chips and swatches.

import { element } from "../dom.js";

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
