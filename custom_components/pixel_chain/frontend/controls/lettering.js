// How a text, a value or a clock looks: its colours, place, icon and the effect behind it.

import { effectsOf, isFormula } from "../catalog.js";
import { WHITE } from "../colors.js";
import { element, setText } from "../dom.js";
import { hexOf } from "../look.js";
import { Backgrounds } from "./backgrounds.js";
import { EffectBrowser } from "./browser.js";
import { Options } from "./choices.js";
import { ColorChoice, namedColors } from "./colors.js";
import { Fold } from "./fold.js";
import { IconChoice } from "./icons.js";

/** @import { Look } from "../look.js" */
/** @import { Fields, View } from "../types.js" */

export const LETTERING_FIELDS = ["color", "background", "align", "icon"];
const ALIGN_ICONS = {
  left: "format-align-left",
  center: "format-align-center",
  right: "format-align-right",
};

export class Lettering {
  #colorTitle = element("div", { class: "heading label" });
  #colors = new ColorChoice("text-color", (color) => this.#onChange({ color }));
  #colorRow = element("div", {}, this.#colorTitle, this.#colors.node);
  #backgrounds = new Backgrounds((background) => this.#onChange({ background }), "text-background");
  #align = new Options("align", ALIGN_ICONS, (align) => this.#onChange({ align }));
  #effects = new EffectBrowser((background) => this.#onChange({ background }));
  #behind = new Fold([this.#effects.node]);
  #icon;
  #onChange;
  /** @type {[View, Fields] | undefined} */
  #given;

  /**
   * @param {(change: Fields) => unknown} onChange
   * @param {Record<string, string>} [withoutIcon] As `IconChoice` takes it.
   */
  constructor(onChange, withoutIcon = { "": "icon_none" }) {
    this.#onChange = onChange;
    this.#icon = new IconChoice((icon) => onChange({ icon }), withoutIcon);
    this.settings = [this.#colorRow, this.#backgrounds.node, this.#align.node];
    this.icon = this.#icon.node;
    this.folds = [this.#behind.node];
    this.#behind.node.addEventListener("toggle", () => this.#given && this.update(...this.#given));
  }

  /**
   * @param {View} view
   * @param {Look} values
   */
  update(view, values) {
    const { text, light, state, effectName } = view;
    const { color, background, align = "center", icon } = values;
    this.#given = [view, values];
    const effects = effectsOf(state).filter((effect) => !isFormula(effect));
    const effect = effects.find((each) => each === background);
    this.#colorRow.hidden = this.#backgrounds.node.hidden = this.#behind.node.hidden = light.dimmer;
    setText(this.#colorTitle, text("color"));
    const value = hexOf(color) ?? WHITE;
    this.#colors.update(text, { name: text("color"), choices: namedColors(text), value });
    this.#backgrounds.update(text, effect ? "" : background);
    this.#align.update(text, align);
    this.#icon.update(view, icon);
    this.#behind.update(text("effect_behind"), effect ? effectName(effect) : "");
    if (!this.#behind.node.open) return;
    const choices = effects.map((each) => ({ value: each, name: effectName(each) }));
    this.#effects.update(view, choices, effect ?? "");
  }
}
