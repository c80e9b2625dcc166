// The small controls that several parts of the card are made of.

import { element, setText } from "./dom.js";

/** A native radio button, hidden inside a label that shows it. */
export function choice(group, value, attributes, ...children) {
  const input = element("input", { type: "radio", name: group, value });
  return element("label", attributes, input, ...children);
}

/** A choice that shows only a colour or an icon. */
export function swatch(group, value, name, background, ...children) {
  const node = choice(group, value, { class: "swatch", title: name }, ...children);
  node.firstChild.setAttribute("aria-label", name);
  node.style.background = background;
  return node;
}

export function check(node, value) {
  for (const input of node.querySelectorAll("[type=radio]")) input.checked = input.value === value;
}

const EVEN = { toValue: (position) => position, toPosition: (value) => value };

/** A labelled slider for a percentage. `scale` maps its positions to values and back. */
export class Slider {
  #name = element("span", { class: "label" });
  #input = element("input", { type: "range" });
  #output = element("span", { class: "value", "aria-hidden": "true" });
  node = element("label", { class: "slider" }, this.#name, this.#input, this.#output);
  #scale;
  #text;
  #moving = false;

  constructor({ min, max, scale = EVEN, onChange }) {
    this.#scale = scale;
    Object.assign(this.#input, { min, max });
    this.#input.addEventListener("input", () => {
      this.#moving = true;
      this.#show(this.#value);
    });
    this.#input.addEventListener("change", () => {
      this.#moving = false;
      onChange(this.#value);
    });
    // A thumb that is put back where it was gives no `change`.
    for (const type of ["pointerup", "pointercancel", "blur"]) {
      this.#input.addEventListener(type, () => (this.#moving = false));
    }
  }

  get #value() {
    return this.#scale.toValue(this.#input.valueAsNumber);
  }

  update(text, name, value) {
    this.#text = text;
    setText(this.#name, name);
    this.#input.setAttribute("aria-label", name);
    if (this.#moving) return;
    this.#input.value = this.#scale.toPosition(value);
    this.#show(value);
  }

  #show(number) {
    const { min, max, value, style } = this.#input;
    const words = this.#text("percent", { number });
    setText(this.#output, words);
    this.#input.setAttribute("aria-valuetext", words);
    style.setProperty("--filled", (value - min) / (max - min));
  }
}
