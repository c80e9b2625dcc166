// Home Assistant's picker for the entity that a sign follows.

import { element } from "../dom.js";
import { loadForm } from "../form.js";

/** @import { View } from "../types.js" */

export class SourcePicker {
  node = element("div", { class: "picker source-picker" });
  #form = element("ha-form");
  /** @type {[View, unknown] | undefined} */
  #given;

  /** @param {(source: string | undefined) => unknown} onPick */
  constructor(onPick) {
    this.node.addEventListener("value-changed", (event) => {
      event.stopPropagation();
      onPick(/** @type {CustomEvent} */ (event).detail.value.source || undefined);
    });
  }

  /**
   * @param {View} view
   * @param {unknown} source
   */
  update(view, source) {
    if (!this.#given) this.#addForm();
    this.#given = [view, source];
    if (!this.#form.parentNode) return;
    const { hass, usable, text } = view;
    const computeLabel = () => text("source");
    Object.assign(this.#form, { hass, data: { source }, disabled: !usable, computeLabel });
  }

  async #addForm() {
    await loadForm();
    this.node.append(this.#form);
    this.#form.schema = [{ name: "source", selector: { entity: {} } }];
    if (this.#given) this.update(...this.#given);
  }
}
