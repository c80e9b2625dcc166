// The card's top row: the light's name, what it is doing, and its power button.

import { toPercent } from "./colors.js";
import { element, fire, icon, label, setText } from "./dom.js";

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
  node = element("div", { class: "header" }, this.#details, this.#power);
  #view;

  constructor() {
    this.#details.addEventListener("click", () =>
      fire(this.node, "hass-more-info", { entityId: this.#view.target.light }),
    );
    this.#power.addEventListener("click", () => {
      const { act, target, state } = this.#view;
      act(state.state === "on" ? "light.turn_off" : "light.turn_on", target.light);
    });
  }

  update(view) {
    const { text, state, name, picked, usable } = (this.#view = view);
    const on = state?.state === "on";
    this.node.classList.toggle("on", on);
    this.#icon.setAttribute("icon", state?.attributes.icon ?? "mdi:led-strip-variant");
    setText(this.#name, picked ? `${name} › ${picked.name}` : name);
    setText(this.#summary, state ? summary(view).join(" · ") : "");
    this.#details.disabled = !state;
    this.#power.hidden = !state || !view.light || view.target.can_control === false;
    this.#power.disabled = !usable;
    this.#power.setAttribute("aria-checked", on);
    label(this.#power, text("power", { name: picked?.name ?? name }));
  }
}

function summary({ hass, text, state, target }) {
  const { brightness, effect } = state.attributes;
  const parts = [hass.formatEntityState(state)];
  if (state.state === "on") {
    if (effect && effect !== "off" && effect !== "mixed") {
      parts[0] = hass.formatEntityAttributeValue(state, "effect", effect);
    }
    parts.push(text("percent", { number: toPercent(brightness) }));
  }
  return target.can_control === false ? [...parts, text("view_only")] : parts;
}
