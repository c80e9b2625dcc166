// The settings of the effect that runs on the light.

import { isFormula, MIXED, OWN_COLORS, PAINTED } from "../catalog.js";
import { DOMAIN } from "../config.js";
import { LookForm } from "../controls/look-form.js";
import { element, fill, setText } from "../dom.js";
import { asAdjustment, changed, honours, SLOWEST } from "../look.js";
import { Palettes } from "./palettes.js";

/** @import { View } from "../types.js" */
/** @import { Look } from "../look.js" */

/**
 * Return the look of the effect that follows the target's settings, or none if there is none.
 * @param {View} view
 * @returns {Look}
 */
function runningLook({ target, tint, state }) {
  const show = target.running.find(({ light }) => light === target.light);
  if (!show) return {};
  // The catalog knows a saved formula by its name.
  const reported = state?.attributes.effect ?? "";
  const effect = isFormula(reported) ? reported : show.effect;
  return changed({ ...target.tuning }, { effect, color: tint?.color });
}

export class Tuning {
  #elsewhere = element("div", { class: "elsewhere" });
  #idle = element("p", { class: "empty" });
  #onceWords = element("span");
  #again = element("button", { class: "link", click: () => this.#replay() });
  #once = element("div", { class: "line elsewhere" }, this.#onceWords, this.#again);
  #keepWords = element("span");
  #keep = element("input", { type: "checkbox", change: () => this.#keepPainting() });
  #keepRow = element("label", { class: "field" }, this.#keepWords, this.#keep);
  #form = new LookForm((_, change) => this.#adjust(change), { without: ["brightness"] });
  // For editing them while the form has no choice of palettes.
  #palettes = new Palettes();
  node = element(
    "div",
    { class: "rows tuning" },
    this.#elsewhere,
    this.#idle,
    this.#once,
    this.#keepRow,
    this.#form.node,
    this.#palettes.node,
  );
  /** @type {View | undefined} */
  #view;
  #unanswered = 0;

  /** @param {View} view */
  update(view) {
    this.#view = view;
    const { text, state, catalog, light } = view;
    const look = runningLook(view);
    this.#updateElsewhere(view);
    this.#updateIdle(view);
    this.#once.hidden = !catalog[state?.attributes.effect ?? ""]?.one_shot;
    setText(this.#onceWords, text("plays_once"));
    setText(this.#again, text("play_again"));
    // The form is ahead of the light until its changes are answered.
    if (!this.#unanswered) this.#form.update(view, look);
    this.#palettes.update(view);
    this.#palettes.node.hidden = light.dimmer || honours(catalog, look.effect, "palette");
  }

  /**
   * Name the effects that other lights run on these groups, and lead to their settings.
   * @param {View} view
   */
  #updateElsewhere({ text, config, target, segments, nameOf, effectName, pick }) {
    const pickable = [config.entity, ...segments.map(({ light }) => light)];
    const shows = target.running
      .filter(({ light }) => light !== target.light)
      .map(({ light, effect }) => ({
        light: pickable.includes(light) ? light : "",
        words: text("runs_on", { effect: effectName(effect), name: nameOf(light) }),
      }));
    this.#elsewhere.hidden = shows.length === 0;
    fill(this.#elsewhere, shows, () =>
      shows.map(({ light, words }, at) => {
        const line = element("div", { class: "line" }, element("span", { id: `show${at}` }, words));
        const button = { class: "link", "aria-describedby": `show${at}`, click: () => pick(light) };
        if (light) line.append(element("button", button, text("adjust")));
        return line;
      }),
    );
  }

  /**
   * That an effect is to keep a painting must be said before it starts.
   * @param {View} view
   */
  #updateIdle({ text, state, target }) {
    const idle = target.running.length === 0;
    const keeps = target.usual?.palette === PAINTED;
    this.#idle.hidden = !idle;
    setText(this.#idle, text("no_effect_runs"));
    this.#keepRow.hidden =
      !idle || !target.palette || !(keeps || state?.attributes.effect === MIXED);
    this.#keep.checked = keeps;
    setText(this.#keepWords, text("keep_painting"));
  }

  #keepPainting() {
    const option = this.#keep.checked ? PAINTED : OWN_COLORS;
    this.#view?.change("select.select_option", { option }, "palette");
  }

  #replay() {
    if (!this.#view) return;
    const look = runningLook(this.#view);
    // A long transition may have slowed the effect below what can be asked for.
    const speed = look.speed ? Math.max(look.speed, SLOWEST) : look.speed;
    const palette = look.colors ? undefined : look.palette;
    this.#view.change(`${DOMAIN}.play`, changed(look, { speed, palette }));
  }

  /** @param {Look} change */
  async #adjust(change) {
    if (!this.#view) return;
    const { target, change: call } = this.#view;
    const setting = /** @type {const} */ (["speed", "size"]).find((field) => change[field]);
    this.#unanswered++;
    // A speed or a size stays for the effects to come. Holding one effect does not.
    await (setting && target[setting]
      ? call("number.set_value", { value: change[setting] }, setting)
      : call(`${DOMAIN}.adjust`, asAdjustment(change)));
    this.#unanswered--;
    this.update(this.#view);
  }
}
