// Tries a sign as a notification, which leaves the light's look as it is.

import { element, setText } from "../dom.js";
import { describedFields } from "./action-fields.js";
import { Fold } from "./fold.js";

/** @import { Fields, View } from "../types.js" */

export const TRIAL_FIELDS = ["duration", "repeat", "transparent"];
// With an id, a second try replaces the first, and it can be ended alone.
export const TRIAL_ID = "studio";
const USUAL = { duration: 10, repeat: 2 };

export class Trial {
  #amount = element("input", { type: "number", min: 1, required: "", value: USUAL.duration });
  #seconds = element("option", { value: "duration" });
  #rounds = element("option", { value: "repeat" });
  #unit = element("select", {}, this.#seconds, this.#rounds);
  #try = element("button", { class: "button" });
  #transparent = element("input", { type: "checkbox" });
  #transparentWords = element("span");
  #form = element(
    "form",
    { class: "try-out" },
    element("label", { class: "field" }, this.#transparentWords, this.#transparent),
    element("div", { class: "line" }, this.#amount, this.#unit, this.#try),
  );
  #fold = new Fold([this.#form]);
  node = this.#fold.node;

  /** @param {(fields: Fields) => unknown} onTry */
  constructor(onTry) {
    this.#unit.addEventListener("change", () => {
      this.#amount.valueAsNumber = this.#rounds.selected ? USUAL.repeat : USUAL.duration;
    });
    this.#form.addEventListener("submit", (event) => {
      event.preventDefault();
      onTry({
        [this.#unit.value]: this.#amount.valueAsNumber,
        transparent: this.#transparent.checked,
        id: TRIAL_ID,
        while_active: undefined,
      });
    });
  }

  /**
   * @param {View} view
   * @param {string} kind
   * @param {boolean} isComplete
   */
  update({ hass, text }, kind, isComplete) {
    this.#fold.update(text("trial"));
    this.#rounds.hidden = !("repeat" in describedFields(hass, `show_${kind}`));
    this.#amount.setAttribute("aria-label", text("trial_length"));
    this.#unit.setAttribute("aria-label", text("trial_unit"));
    setText(this.#seconds, text("trial_seconds"));
    setText(this.#rounds, text("trial_rounds"));
    setText(this.#transparentWords, text("trial_transparent"));
    setText(this.#try, text("trial_try"));
    this.#try.disabled = !isComplete;
  }
}
