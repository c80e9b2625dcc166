// The light's effect, palette, speed and brightness.

import { toPercent } from "../colors.js";
import { check, Slider, swatch } from "../controls.js";
import { element, fill, icon, label, setText } from "../dom.js";
import { PICTURE_PREFIX } from "./pictures.js";

// In even ratios, so that the normal speed is in the middle.
const SPEEDS = [
  10, 15, 20, 25, 30, 40, 50, 65, 80, 100, 125, 150, 200, 250, 300, 400, 500, 700, 1000,
];
const SPEED_SCALE = {
  toValue: (position) => SPEEDS[position],
  toPosition: (speed) => SPEEDS.findIndex((each) => each >= speed),
};

export class EffectsPanel {
  icon = "creation";
  #effect = element("select", { change: () => this.#start(this.#effect.value) });
  #previous = element(
    "button",
    { class: "round", click: () => this.#step(-1) },
    icon("chevron-left"),
  );
  #next = element("button", { class: "round", click: () => this.#step(1) }, icon("chevron-right"));
  #paletteTitle = element("span", { class: "label" });
  #paletteName = element("span");
  #palettes = element("div", { class: "swatches palettes", role: "radiogroup" });
  #paletteRow = element(
    "div",
    {},
    element("div", { class: "heading" }, this.#paletteTitle, this.#paletteName),
    this.#palettes,
  );
  #speed = new Slider({
    min: 0,
    max: SPEEDS.length - 1,
    scale: SPEED_SCALE,
    onChange: (value) => this.#act("number.set_value", "speed", { value }),
  });
  #brightness = new Slider({
    min: 0,
    max: 100,
    onChange: (percent) => this.#act("light.turn_on", "light", { brightness_pct: percent }),
  });
  node = element(
    "div",
    { class: "rows" },
    element(
      "div",
      { class: "line" },
      element("div", { class: "select" }, this.#effect, icon("menu-down")),
      this.#previous,
      this.#next,
    ),
    this.#paletteRow,
    element("div", {}, this.#speed.node, this.#brightness.node),
  );
  #view;

  constructor() {
    this.#palettes.addEventListener("change", ({ target }) =>
      this.#act("select.select_option", "palette", { option: target.value }),
    );
  }

  update(view) {
    const { hass, text, target, state } = (this.#view = view);
    this.#updateEffects(view);
    this.#updatePalettes(view);
    const speed = hass.states[target.speed];
    this.#speed.node.hidden = !speed;
    this.#speed.update(text, text("speed"), Number(speed?.state) || 100);
    const brightness = state?.attributes.brightness;
    this.#brightness.update(text, text("brightness"), brightness ? toPercent(brightness) : 0);
  }

  #updateEffects({ hass, text, state }) {
    const name = (effect) => hass.formatEntityAttributeValue(state, "effect", effect);
    const effects = (state?.attributes.effect_list ?? [])
      .filter((effect) => !effect.startsWith(PICTURE_PREFIX))
      .map((effect) => [effect, effect === "off" ? text("no_effect") : name(effect)]);
    fill(this.#effect, effects, () => [
      ...effects.map(([value, words]) => element("option", { value }, words)),
      element("option", { value: "mixed", disabled: "", hidden: "" }, state ? name("mixed") : ""),
    ]);
    this.#effect.value = state?.attributes.effect ?? "off";
    this.#effect.setAttribute("aria-label", text("effect"));
    label(this.#previous, text("previous_effect"));
    label(this.#next, text("next_effect"));
  }

  #updatePalettes({ hass, text, light, target }) {
    const palette = hass.states[target.palette];
    this.#paletteRow.hidden = !palette || light.dimmer;
    if (!palette) return;
    const palettes = (palette.attributes.options ?? []).map((option) => [
      option,
      hass.formatEntityState(palette, option),
      light.palettes[option],
    ]);
    fill(this.#palettes, palettes, () =>
      palettes.map(([option, name, colors]) =>
        colors
          ? swatch("palette", option, name, `linear-gradient(90deg, ${colors})`)
          : swatch("palette", option, name, "", icon("auto-fix")),
      ),
    );
    check(this.#palettes, palette.state);
    this.#palettes.setAttribute("aria-label", text("palette"));
    setText(this.#paletteTitle, text("palette"));
    setText(this.#paletteName, hass.formatEntityState(palette));
  }

  #step(by) {
    // "No effect" is the first option and "Mixed" the last: stepping leaves both out.
    const effects = [...this.#effect.options].slice(1, -1).map(({ value }) => value);
    const at = effects.indexOf(this.#effect.value);
    this.#effect.value = effects.at((at < 0 ? Math.min(by, 0) : at + by) % effects.length);
    this.#start(this.#effect.value);
  }

  #start(effect) {
    this.#act("light.turn_on", "light", { effect });
  }

  #act(action, entity, fields) {
    this.#view.act(action, this.#view.target[entity], fields);
  }
}
