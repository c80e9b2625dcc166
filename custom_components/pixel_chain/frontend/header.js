// What is always at hand: the light's name, what it is doing, undo, power and brightness.

import { toPercent } from "./colors.js";
import { Slider } from "./controls/slider.js";
import { element, fire, icon, iconButton, label, setText } from "./dom.js";
import { isLit, summarize } from "./summary.js";

/** @import { Steps } from "./history.js" */
/** @import { AnyView, State } from "./types.js" */

export class Header {
  #icon = element("ha-icon", { "aria-hidden": "true" });
  #name = element("span", { class: "name" });
  #summary = element("span", { class: "summary" });
  #details = element(
    "button",
    { class: "details", "aria-haspopup": "dialog" },
    element("span", { class: "badge" }, this.#icon),
    element("span", { class: "titles" }, this.#name, this.#summary),
  );
  #power = element("button", { class: "round power", role: "switch" }, icon("power"));
  #undo = iconButton("undo", () => this.#history().undo());
  #redo = iconButton("redo", () => this.#history().redo());
  #steps = element("div", { class: "steps" }, this.#undo, this.#redo);
  node = element(
    "div",
    { class: "header" },
    element("slot", { name: "start" }),
    this.#details,
    this.#steps,
    this.#power,
    element("slot", { name: "end" }),
  );
  #history;
  /** @type {AnyView | undefined} */
  #view;

  /** @param {() => Steps} history Returns the history of what is in view. */
  constructor(history) {
    this.#history = history;
    this.#details.addEventListener("click", () =>
      fire(this.node, "hass-more-info", { entityId: this.#view?.target.light }),
    );
    this.#power.addEventListener("click", () => {
      this.#view?.change(isTargetLit(this.#view) ? "light.turn_off" : "light.turn_on");
    });
  }

  /** @param {AnyView} view */
  update(view) {
    const { text, state, name, picked, usable } = (this.#view = view);
    const known = state && view.status !== "not_running";
    const on = Boolean(known) && isTargetLit(view);
    this.node.classList.toggle("on", on);
    this.#icon.setAttribute("icon", state?.attributes.icon ?? "mdi:led-strip-variant");
    setText(this.#name, picked ? `${name} › ${picked.name}` : name);
    setText(this.#summary, known ? summary(view, state).join(" · ") : "");
    this.#details.disabled = !known;
    this.#power.hidden = !state || !view.light || !view.target.can_control;
    this.#power.disabled = !usable;
    this.#power.setAttribute("aria-checked", String(on));
    label(this.#power, text("power", { name: picked?.name ?? name }));
    this.#steps.hidden = view.tabs.length === 0;
    // Not `disabled`, which would drop the focus at the last step.
    this.#undo.setAttribute("aria-disabled", String(!usable || !this.#history().canUndo));
    this.#redo.setAttribute("aria-disabled", String(!usable || !this.#history().canRedo));
    label(this.#undo, text("undo"));
    label(this.#redo, text("redo"));
  }
}

export class Brightness {
  #slider = new Slider({
    min: 1,
    max: 100,
    onChange: (percent) => this.#view?.change("light.turn_on", { brightness_pct: percent }),
  });
  node = element("fieldset", { class: "brightness" }, icon("brightness-6"), this.#slider.node);
  /** @type {AnyView | undefined} */
  #view;

  /** @param {AnyView} view */
  update(view) {
    const { text, state, tabs, usable } = (this.#view = view);
    const brightness = state?.attributes.brightness;
    this.node.hidden = tabs.length === 0;
    this.node.disabled = !usable;
    this.#slider.update(text, text("brightness"), brightness ? toPercent(brightness) : 0);
  }
}

/** @param {AnyView} view */
function isTargetLit({ state, live, light, target }) {
  return isLit(state, target.light === light?.chain ? live : null);
}

/**
 * @param {AnyView} view
 * @param {State} state
 */
function summary({ hass, text, light, target, live }, state) {
  const parts = live?.darkened === false ? [text("live")] : summarize(hass, state);
  return light && !target.can_control ? [...parts, text("view_only")] : parts;
}
