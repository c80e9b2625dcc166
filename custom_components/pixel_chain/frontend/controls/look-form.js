// The fields of a look that its effect honours. A value goes in, a value comes out.

import { OWN_COLORS } from "../catalog.js";
import { toPercent, WHITE } from "../colors.js";
import { element, setText } from "../dom.js";
import { changed, hexOf, honours, NORMAL_PERCENT, onlyColoring } from "../look.js";
import { Palettes } from "../panels/palettes.js";
import { ActionFields } from "./action-fields.js";
import { Backgrounds } from "./backgrounds.js";
import { ColorList } from "./color-list.js";
import { ColorChoice, namedColors } from "./colors.js";
import { RatioSlider } from "./dials.js";
import { Fold } from "./fold.js";
import { Slider } from "./slider.js";

/** @import { View } from "../types.js" */
/** @import { Look } from "../look.js" */

const NOT_OF_THE_LOOK = ["effect", "formula", "transition"];

// Radio buttons with one name are one group, across all the forms in an element.
let formCount = 0;

export class LookForm {
  #id = `look${formCount++}`;
  #colorTitle = element("div", { class: "heading label" });
  #color = new ColorChoice(`${this.#id}-color`, (color) => this.#set(onlyColoring({ color })));
  #palettes = new Palettes((palette) => this.#set(onlyColoring({ palette })));
  #colors = new ColorList((colors) => this.#set(onlyColoring({ colors })));
  #background = new Backgrounds((background) => this.#set({ background }), `${this.#id}-back`);
  #speed = new RatioSlider("speed", (speed) => this.#set({ speed }));
  #size = new RatioSlider("size", (size) => this.#set({ size }));
  #brightness = new Slider({
    min: 0,
    max: 100,
    onChange: (percent) => this.#set({ brightness: Math.round(percent * 2.55) || undefined }),
  });
  /**
   * The fields with a control of their own. Home Assistant's form shows any other.
   * @type {Record<string, HTMLElement>}
   */
  #controls = {
    color: element("div", {}, this.#colorTitle, this.#color.node),
    palette: element("div", {}, this.#palettes.node),
    colors: this.#colors.node,
    background: this.#background.node,
    speed: this.#speed.node,
    size: this.#size.node,
    brightness: this.#brightness.node,
  };
  #others = new ActionFields("play", (change) => this.#set(change));
  #more = new Fold([this.#controls.colors, this.#others.node]);
  #sliders = element("div", {}, this.#speed.node, this.#size.node, this.#brightness.node);
  node = element(
    "div",
    { class: "rows look-form" },
    this.#controls.color,
    this.#controls.palette,
    this.#controls.background,
    this.#sliders,
    this.#more.node,
  );
  #onChange;
  #without;
  /** @type {View | undefined} */
  #view;
  /** @type {Look} */
  #look = {};

  /**
   * @param {(look: Look, change: Look) => unknown} onChange Gets the whole look, and what changed.
   * @param {{without?: string[]}} [options] The fields to leave out.
   */
  constructor(onChange, { without = [] } = {}) {
    this.#onChange = onChange;
    this.#without = without;
    this.#others.node.addEventListener("load", () => this.#render());
  }

  /**
   * @param {View} view
   * @param {Look} look
   */
  update(view, look) {
    this.#view = view;
    this.#look = look;
    this.#render();
  }

  #render() {
    if (!this.#view) return;
    const [view, look] = [this.#view, this.#look];
    const { text, catalog, light } = view;
    const shows = (/** @type {string} */ field) =>
      !this.#without.includes(field) && honours(catalog, look.effect, field, light.dimmer);
    for (const [field, node] of Object.entries(this.#controls)) node.hidden = !shows(field);

    this.#renderColors(view, look);
    this.#background.update(text, look.background);
    this.#speed.update(text, look.speed ?? NORMAL_PERCENT);
    this.#size.update(text, look.size ?? NORMAL_PERCENT);
    const percent = look.brightness ? toPercent(look.brightness) : 0;
    this.#brightness.update(text, text("brightness"), percent, text("look_as_it_is"));

    const isOther = (/** @type {string} */ field) =>
      !(field in this.#controls || NOT_OF_THE_LOOK.includes(field)) && shows(field);
    this.#others.update(view, look, isOther);
    this.#more.node.hidden = !this.#others.hasFields && !shows("colors");
    const inUse = this.#others.labelsInUse(look);
    if (look.colors) inUse.unshift(text("look_colors"));
    this.#more.update(text("look_more"), inUse.join(" · "));
  }

  /**
   * A colour, a palette and given colours replace each other, so one of them looks chosen.
   * @param {View} view
   * @param {Look} look
   */
  #renderColors(view, { effect = "", color, colors, palette = OWN_COLORS }) {
    const { text, catalog } = view;
    const choices = [
      catalog[effect]?.takes_color === false
        ? { value: WHITE, name: text("own_colors"), icon: "auto-fix" }
        : { value: WHITE, name: text("color_white") },
      ...namedColors(text).filter(({ value }) => value !== WHITE),
    ];
    const isPlain = !colors && palette === OWN_COLORS;
    const value = hexOf(color) ?? (isPlain ? WHITE : "");
    setText(this.#colorTitle, text("color"));
    this.#color.update(text, { name: text("color"), choices, value });
    this.#palettes.update(view, colors || (isPlain && value !== WHITE) ? "" : palette);
    this.#colors.update(text, colors ?? []);
  }

  /** @param {Look} change */
  #set(change) {
    this.#look = changed(this.#look, change);
    const answer = this.#onChange(this.#look, change);
    this.#render();
    return answer;
  }
}
