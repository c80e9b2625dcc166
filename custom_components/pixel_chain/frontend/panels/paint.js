// The Paint tab: the tools, their colour, size and brightness, and buttons that cover the light.

import { BLACK, gradient, onScreen, toPercent, WHITE } from "../colors.js";
import { check, choice } from "../controls/choices.js";
import { ColorChoice, namedColors } from "../controls/colors.js";
import { Slider } from "../controls/slider.js";
import { element, fill, fire, icon, setText } from "../dom.js";
import { Painter } from "../painter.js";
import { indexesIn } from "../shape.js";
import { Brush, KINDS } from "../tools/brush.js";

/** @import { Kind, Surface } from "../tools/brush.js" */
/** @import { View } from "../types.js" */

const PEN_SIZES = [1, 2, 3, 5, 8];
// Opening the colour dialog and keeping its colour is a choice too.
const CHOOSING = ["click", "input"];

export class PaintPanel {
  icon = "brush";

  #kinds = radios("toolbox", (kind) => this.#set({}, /** @type {Kind} */ (kind)));
  #colors = new ColorChoice("brush", (color) => this.#set({ color }), CHOOSING);
  #sizeLabel = element("span", { class: "label", "aria-hidden": "true" });
  #sizes = radios("nibs", (size) => this.#set({ size: Number(size) }));
  #sizeRow = element("div", { class: "line tool-option" }, this.#sizeLabel, this.#sizes);
  #endLabel = element("span", { class: "label", "aria-hidden": "true" });
  #blend = element("span", { class: "gradient-bar" });
  #endColors = new ColorChoice("gradient-end", (endColor) => this.#set({ endColor }), CHOOSING);
  #endRow = element(
    "div",
    { class: "rows" },
    element("div", { class: "line tool-option" }, this.#endLabel, this.#blend),
    this.#endColors.node,
  );
  #slider = new Slider({
    min: 1,
    max: 100,
    onChange: (percent) => this.#set({ brightness: Math.round((percent * 255) / 100) }),
  });
  #fill = element("button", { class: "button", click: () => this.#cover(this.tool.color) });
  #clear = element("button", { class: "button quiet", click: () => this.#cover(BLACK) });
  #save = element("button", {
    class: "button quiet",
    click: (event) => fire(event.target, "open-tab", "pictures"),
  });
  node = element(
    "div",
    { class: "rows" },
    this.#kinds,
    this.#colors.node,
    this.#endRow,
    this.#sizeRow,
    this.#slider.node,
    element("div", { class: "buttons" }, this.#clear, this.#fill, this.#save),
  );
  // Set by `update` before anything can be pressed.
  #view = /** @type {View} */ ({});

  /** @param {Surface} [surface] What to paint on, if not the view's light. */
  constructor(surface = new Painter(() => this.#view)) {
    this.tool = new Brush(surface, () => this.#set({}));
  }

  /** @param {View} view */
  update(view) {
    const { text, light, target, drawn } = (this.#view = view);
    const { tool } = this;
    tool.ranges = target.ranges;
    if (light.dimmer) tool.dropColors();

    this.#kinds.setAttribute("aria-label", text("paint_tool"));
    fill(this.#kinds, text("tool_pen"), () =>
      Object.entries(KINDS).map(([kind, { icon: name }]) => {
        const words = text(`tool_${kind}`);
        return choice("tool", kind, { title: words }, icon(name), element("span", {}, words));
      }),
    );
    check(this.#kinds, tool.kind);

    const lamp = { value: WHITE, name: text("color_on"), icon: "lightbulb-on" };
    const eraser = { value: BLACK, name: text("eraser"), icon: "eraser" };
    const choices = [...(light.dimmer ? [lamp] : namedColors(text)), eraser];
    const [first, last] = [tool.color, tool.endColor].map(onScreen);
    const colors = { choices, custom: !light.dimmer };
    this.#colors.update(text, { ...colors, name: text("brush"), value: first });
    if (tool.kind === "gradient") {
      this.#endColors.update(text, { ...colors, name: text("gradient_end"), value: last });
      setText(this.#endLabel, text("gradient_end"));
      this.#blend.style.background = gradient([first, last]);
    }
    this.#endRow.hidden = tool.kind !== "gradient";

    const isLine = !drawn.map || drawn.map.kind === "line";
    this.#sizeRow.hidden = tool.kind !== "pen" && (tool.kind !== "line" || isLine);
    setText(this.#sizeLabel, text("pen_size"));
    this.#sizes.setAttribute("aria-label", text("pen_size"));
    fill(this.#sizes, PEN_SIZES, () => PEN_SIZES.map(nib));
    check(this.#sizes, String(tool.size));

    this.#slider.update(text, text("brush_brightness"), toPercent(tool.brightness));
    setText(this.#fill, text("fill"));
    setText(this.#clear, text("clear"));
    setText(this.#save, text("save_painting"));
    this.#save.hidden = view.tab !== "paint" || !view.tabs.includes("pictures");
  }

  /**
   * @param {Partial<Pick<Brush, "color" | "endColor" | "size" | "brightness">>} settings
   * @param {Kind} [kind]
   */
  #set(settings, kind) {
    Object.assign(this.tool, settings);
    if (kind) this.tool.choose(kind);
    this.update(this.#view);
    this.tool.onChange();
  }

  /** @param {string} color */
  #cover(color) {
    const { ranges, brightness } = this.tool;
    this.tool.paint({ indexes: indexesIn(ranges), colors: [color], brightness });
  }
}

/**
 * @param {string} name
 * @param {(value: string) => void} onPick
 */
function radios(name, onPick) {
  /** @param {{target: HTMLInputElement}} event */
  const change = ({ target }) => onPick(target.value);
  return element("div", { class: name, role: "radiogroup", change });
}

/** @param {number} size */
function nib(size) {
  const dot = element("span", { class: "nib" });
  dot.style.width = dot.style.height = `${2 + size * 2}px`;
  return choice("pen-size", String(size), {}, dot, String(size));
}
