// The brush: its colour and brightness, and buttons that cover the whole light.

import { BLACK, BRUSH_COLORS, WHITE } from "../colors.js";
import { DOMAIN } from "../config.js";
import { check, Slider, swatch } from "../controls.js";
import { element, fill, icon, label, setText } from "../dom.js";

export class PaintPanel {
  icon = "brush";
  #swatches = element("div", { class: "swatches", role: "radiogroup" });
  #picker = element("input", { type: "color", value: "#00c8a0" });
  #custom = element("label", { class: "swatch custom" }, this.#picker, icon("plus"));
  #slider = new Slider({ min: 1, max: 100, onChange: (percent) => (this.#percent = percent) });
  #fill = element("button", { class: "button" });
  #clear = element("button", { class: "button quiet" });
  node = element(
    "div",
    { class: "rows" },
    this.#swatches,
    this.#slider.node,
    element("div", { class: "buttons" }, this.#clear, this.#fill),
  );
  #view;
  #color = BRUSH_COLORS.red;
  #isCustom = false;
  #percent = 100;

  constructor() {
    this.#swatches.addEventListener("input", ({ target }) => this.#take(target));
    // Opening the picker and keeping its colour is a choice too.
    this.#picker.addEventListener("click", () => this.#take(this.#picker));
    this.#fill.addEventListener("click", () => this.#cover(this.brush));
    this.#clear.addEventListener("click", () => this.#cover({ color: BLACK }));
  }

  get brush() {
    const color = this.#view.light.dimmer && this.#color !== BLACK ? WHITE : this.#color;
    return { color, brightness: Math.round((this.#percent * 255) / 100) };
  }

  update(view) {
    const { text, light } = (this.#view = view);
    this.#swatches.setAttribute("aria-label", text("brush"));
    fill(this.#swatches, [text("brush"), light.dimmer], () => [
      ...(light.dimmer ? [lamp(text)] : [...colors(text), this.#custom]),
      swatch("brush", BLACK, text("eraser"), "", icon("eraser")),
    ]);
    label(this.#picker, text("custom_color"));
    this.#showChoice();
    this.#slider.update(text, text("brush_brightness"), this.#percent);
    setText(this.#fill, text("fill"));
    setText(this.#clear, text("clear"));
  }

  #take(input) {
    this.#color = input.value;
    this.#isCustom = input === this.#picker;
    this.#showChoice();
  }

  #showChoice() {
    const custom = this.#isCustom && !this.#view.light.dimmer;
    check(this.#swatches, custom ? null : this.brush.color);
    this.#custom.classList.toggle("chosen", custom);
    this.#custom.style.background = custom ? this.#color : "";
  }

  #cover({ color, brightness }) {
    const { act, target } = this.#view;
    const last = target.last - target.first + 1;
    act(`${DOMAIN}.set_groups`, target.light, { first: 1, last, colors: [color], brightness });
  }
}

function colors(text) {
  return Object.entries(BRUSH_COLORS).map(([name, color]) =>
    swatch("brush", color, text(`color_${name}`), color),
  );
}

function lamp(text) {
  return swatch("brush", WHITE, text("color_on"), "", icon("lightbulb-on"));
}
