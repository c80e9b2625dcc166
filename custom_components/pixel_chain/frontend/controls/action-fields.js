// A form for an action's fields, with the selectors and labels that Home Assistant has for them.

import { DOMAIN } from "../config.js";
import { element } from "../dom.js";
import { loadForm } from "../form.js";

/** @import { Fields, Hass, Translate, View } from "../types.js" */

/**
 * @typedef {{selector?: Record<string, unknown>, default?: unknown}} Described
 * @typedef {Record<string, Record<string, {fields: Record<string, Described>}>>} Actions
 */

/**
 * The selectors that depend on another field, which an action's description cannot say.
 * @type {Record<string, object | undefined>}
 */
const PICKERS = {
  attribute: { selector: { attribute: {} }, context: { filter_entity: "source" } },
};

/**
 * Return what Home Assistant knows of the fields of one of the integration's actions.
 * @param {Hass & {services?: Actions}} hass
 * @param {string} action
 */
export function describedFields(hass, action) {
  return hass.services?.[DOMAIN]?.[action]?.fields ?? {};
}

/** @param {Described} field */
function defaultOf(field) {
  return field.default ?? (field.selector && "boolean" in field.selector ? false : undefined);
}

export class ActionFields {
  #form = element("ha-form");
  node = element("div", { class: "action-fields" });
  #action;
  #language = "";
  /** @type {Translate | undefined} */
  #localize;
  /** @type {[View, Fields, (name: string) => boolean] | undefined} */
  #given;
  #laidOut = "";
  /** @type {Fields} */
  #defaults = {};
  /** @type {Fields} */
  #data = {};

  /**
   * @param {string} action
   * @param {(change: Fields, isTyped: boolean) => void} onChange A field that was emptied has its
   *   default.
   */
  constructor(action, onChange) {
    this.#action = action;
    this.#form.addEventListener("value-changed", (event) => {
      event.stopPropagation();
      const { value } = /** @type {CustomEvent<{value: Fields}>} */ (event).detail;
      const names = Object.keys(this.#defaults).filter((name) => value[name] !== this.#data[name]);
      this.#data = value;
      onChange(
        Object.fromEntries(names.map((name) => [name, value[name] ?? this.#defaults[name]])),
        this.#isTextFocused(),
      );
    });
  }

  /** Whether there is any field to show. */
  get hasFields() {
    return Object.keys(this.#defaults).length > 0;
  }

  /**
   * Return the labels of the fields whose values are not their defaults.
   * @param {Fields} values
   */
  labelsInUse(values) {
    return Object.entries(this.#defaults)
      .filter(([name, usual]) => (values[name] ?? usual) !== usual)
      .map(([name]) => this.#words(name, "name"));
  }

  /**
   * @param {View} view
   * @param {Fields} values
   * @param {(name: string) => boolean} isOffered
   */
  update(view, values, isOffered) {
    const { hass, usable } = view;
    const earlier = this.#given?.[1];
    this.#given = [view, values, isOffered];
    const fields = Object.entries(describedFields(hass, this.#action)).filter(
      ([name, { selector }]) => selector && isOffered(name),
    );
    this.#defaults = Object.fromEntries(fields.map(([name, field]) => [name, defaultOf(field)]));
    this.node.hidden = !this.hasFields;
    if (hass.language !== this.#language) this.#load(hass);
    if (!this.#localize) return;
    const schema = fields.map(([name, { selector }]) => ({ name, selector, ...PICKERS[name] }));
    const laidOut = JSON.stringify([schema, this.#language]);
    if (laidOut !== this.#laidOut) {
      this.#laidOut = laidOut;
      Object.assign(this.#form, {
        schema,
        computeLabel: (/** @type {{name: string}} */ { name }) => this.#words(name, "name"),
        computeHelper: (/** @type {{name: string}} */ { name }) => this.#words(name, "description"),
      });
    }
    // A late answer must not overwrite what is being typed.
    const isTyping = earlier && this.#form.matches(":focus-within") && this.#isTextFocused();
    if (!isTyping) this.#data = { ...this.#defaults, ...values };
    Object.assign(this.#form, { hass, disabled: !usable, data: this.#data });
    if (!this.#form.parentNode) this.node.append(this.#form);
  }

  #isTextFocused() {
    let focused = document.activeElement;
    while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
    return Boolean(focused?.matches("textarea, input:not([type=checkbox], [type=radio])"));
  }

  /** @param {Hass} hass */
  async #load(hass) {
    this.#language = hass.language;
    [this.#localize] = await Promise.all([
      hass.loadBackendTranslation("services", DOMAIN),
      loadForm(),
    ]);
    this.#laidOut = "";
    if (this.#given) this.update(...this.#given);
    this.node.dispatchEvent(new Event("load"));
  }

  /**
   * @param {string} name
   * @param {"name" | "description"} part
   */
  #words(name, part) {
    const key = `component.${DOMAIN}.services.${this.#action}.fields.${name}.${part}`;
    return this.#localize?.(key) || (part === "name" ? name : "");
  }
}
