// Picks the light's effect, from a gallery or by stepping through them all.

import { effectsOf, MIXED, NO_EFFECT, PAINTED, PLAYLIST_PREFIX, thumbnail } from "../catalog.js";
import { DOMAIN } from "../config.js";
import { EffectBrowser } from "../controls/browser.js";
import { element, fill, icon, iconButton, label } from "../dom.js";
import { startingLook } from "../look.js";
import { address, FORMULAS } from "../studio/addresses.js";
import { Tuning } from "./tuning.js";

/** @import { View } from "../types.js" */

/**
 * @typedef {object} Place Where the user is among a light's effects.
 * @property {string} [effect] The last one, which may have switched the light off.
 * @property {View["tint"]} [tint] The last colour, which goes on to the effects that have none.
 */

export class EffectsPanel {
  icon = "creation";
  #current = element("button", { class: "current", click: () => this.#browse(!this.#browsing) });
  #previous = iconButton("chevron-left", () => this.#step(-1));
  #next = iconButton("chevron-right", () => this.#step(1));
  #stop = iconButton("stop", () => this.#view?.change("light.turn_on", { effect: NO_EFFECT }));
  #write = element("a", { class: "round" }, icon("function-variant"));
  #browser = new EffectBrowser((effect) => this.#start(effect), this.#write);
  #tuning = new Tuning();
  node = element(
    "div",
    { class: "effects" },
    element(
      "div",
      { class: "line stepper" },
      this.#current,
      this.#stop,
      this.#previous,
      this.#next,
    ),
    this.#browser.node,
    this.#tuning.node,
  );
  /** @type {View | undefined} */
  #view;
  #browsing = false;
  #starting = 0;
  /** @type {Map<string, Place>} */
  #places = new Map();

  constructor() {
    this.#browser.node.addEventListener("keydown", (event) => {
      if (event.key !== "Escape" || !this.#browsing) return;
      this.#current.focus();
      this.#browse(false);
    });
  }

  /** @param {View} view */
  update(view) {
    const { text, state, catalog, effectName, layout } = (this.#view = view);
    if (!this.#starting) this.#notePlace(view);
    const effect = state?.attributes.effect ?? NO_EFFECT;
    const isRoomy = layout === "studio";
    this.node.classList.toggle("roomy", isRoomy);
    this.node.style.setProperty("--tint", this.#placeOf(view).tint?.hex ?? "#fff");
    fill(this.#current, [effectName(effect), catalog[effect]?.picture], () => [
      thumbnail(
        catalog[effect],
        icon(effect.startsWith(PLAYLIST_PREFIX) ? "playlist-play" : "creation"),
      ),
      element("span", { class: "words" }, effectName(effect)),
      icon("chevron-down"),
    ]);
    this.#current.setAttribute("aria-label", text("effect_is", { name: effectName(effect) }));
    if (isRoomy) this.#current.removeAttribute("aria-expanded");
    else this.#current.setAttribute("aria-expanded", `${this.#browsing}`);
    label(this.#previous, text("previous_effect"));
    label(this.#next, text("next_effect"));
    label(this.#write, text("write_formula"));
    this.#write.href = address(FORMULAS, view.target.light);
    this.#write.hidden = !isRoomy;
    this.#browser.node.hidden = !(this.#browsing || isRoomy);
    if (!this.#browser.node.hidden) {
      const choices = effectsOf(state).map((value) => ({ value, name: effectName(value) }));
      this.#browser.update(view, choices, effect);
    }
    label(this.#stop, text("stop_effect"));
    this.#stop.hidden = view.target.running.length === 0 && !effect.startsWith(PLAYLIST_PREFIX);
    this.#tuning.update(view);
  }

  /** @param {View} view */
  #placeOf({ target }) {
    const place = this.#places.get(target.light) ?? {};
    this.#places.set(target.light, place);
    return place;
  }

  /** @param {View} view */
  #notePlace(view) {
    const { state, catalog, tint } = view;
    const effect = state?.attributes.effect ?? "";
    const place = this.#placeOf(view);
    const isListed = effectsOf(state).includes(effect);
    if (isListed) place.effect = effect;
    // An effect with colours of its own shows none, and so passes the earlier one on.
    if (effect === MIXED) place.tint = null;
    else if (tint || effect === NO_EFFECT || catalog[effect]?.takes_color) place.tint = tint;
  }

  /** @param {boolean} browsing */
  #browse(browsing) {
    if (!this.#view) return;
    this.#browsing = browsing && this.#view.layout !== "studio";
    this.update(this.#view);
    if (browsing) this.#browser.showChosen();
  }

  /** @param {number} by */
  #step(by) {
    if (!this.#view) return;
    const effects = effectsOf(this.#view.state);
    const at = effects.indexOf(this.#placeOf(this.#view).effect ?? "");
    const effect = effects.at((at < 0 ? Math.min(by, 0) : at + by) % effects.length);
    if (effect) this.#start(effect);
  }

  /**
   * Start an effect as its tile shows it, whatever palette the last one had.
   * @param {string} effect
   */
  async #start(effect) {
    if (!this.#view) return;
    const { change, catalog, target } = this.#view;
    const place = Object.assign(this.#placeOf(this.#view), { effect });
    const coloring =
      target.usual?.palette === PAINTED
        ? { palette: PAINTED }
        : { color: catalog[effect]?.takes_color ? place.tint?.color : undefined };
    this.#starting++;
    await change(`${DOMAIN}.play`, startingLook(effect, target.usual, coloring));
    this.#starting--;
    this.update(this.#view);
  }
}
