// The card's visual editor.

import { DISPLAYS } from "./catalog.js";
import { CHECKS, CONTROLS, MAX_COLUMNS, readConfig, viewLights } from "./config.js";
import { element, fire } from "./dom.js";
import { loadForm } from "./form.js";
import { translator } from "./texts.js";

/** @import { Hass, Translate } from "./types.js" */
/** @typedef {Record<string, unknown>} Options */
/** @typedef {{name: string}} Field */

const EDITOR_TAG = "pixel-chain-card-editor";

export async function makeEditor() {
  await loadForm();
  if (!customElements.get(EDITOR_TAG)) customElements.define(EDITOR_TAG, PixelChainCardEditor);
  return element(EDITOR_TAG);
}

class PixelChainCardEditor extends HTMLElement {
  #form = element("ha-form");
  /** @type {Hass | undefined} */
  #hass;
  /** @type {unknown} */
  #columns;
  /** @type {unknown} What `columns` was before the user typed: 300 passes through 3 and 30. */
  #settledColumns;

  constructor() {
    super();
    this.attachShadow({ mode: "open" }).append(this.#form);
    this.#form.addEventListener("value-changed", (event) => {
      event.stopPropagation();
      this.#onChange(/** @type {CustomEvent} */ (event).detail.value);
    });
    this.#form.addEventListener("focusin", () => (this.#settledColumns = this.#columns));
  }

  /** @param {Options} config */
  setConfig(config) {
    // The error sends the user to the YAML editor. No light yet is no error here.
    readConfig({ ...config, entity: "light.any" }, translator(document.documentElement.lang));
    this.#columns = config.columns;
    const { columns } = this.#form.error ? this.#form.data : config;
    this.#form.data = { ...config, columns, controls: config.controls ?? CONTROLS };
  }

  /** @param {Hass} hass */
  set hass(hass) {
    if (hass.entities !== this.#hass?.entities || hass.language !== this.#hass?.language) {
      const text = translator(hass.language);
      this.#form.schema = schema(hass, text);
      this.#form.computeLabel = (/** @type {Field} */ { name }) => text(`option_${name}`);
      this.#form.computeError = (/** @type {string} */ key) => text(key, { max: MAX_COLUMNS });
      this.#form.computeHelper = (/** @type {Field} */ { name }) =>
        ["columns", "serpentine"].includes(name) ? text(`option_${name}_help`) : undefined;
    }
    this.#form.hass = this.#hass = hass;
  }

  /** @param {Options} options */
  #onChange(options) {
    const taken = options.columns === undefined || CHECKS.columns(options.columns);
    this.#form.error = taken ? undefined : { columns: "option_columns_error" };
    const columns = taken ? options.columns : this.#settledColumns;
    fire(this, "config-changed", { config: withoutDefaults({ ...options, columns }) });
  }
}

/**
 * @param {Hass} hass
 * @param {Translate} text
 */
function schema(hass, text) {
  // A filter by integration would list thousands of groups too.
  const entity = { filter: { domain: "light" }, include_entities: viewLights(hass) };
  const options = CONTROLS.map((value) => ({
    value,
    label: text(Object.hasOwn(DISPLAYS, value) ? `option_${value}` : value),
  }));
  return [
    { name: "entity", required: true, selector: { entity } },
    { name: "name", selector: { text: {} } },
    { name: "controls", selector: { select: { multiple: true, mode: "list", options } } },
    { name: "columns", selector: { number: { min: 1, max: MAX_COLUMNS, mode: "box" } } },
    { name: "serpentine", selector: { boolean: {} } },
  ];
}

/** @param {Options} options */
function withoutDefaults(options) {
  const config = { ...options };
  for (const option of ["name", "columns", "serpentine"]) {
    if (!config[option]) delete config[option];
  }
  if (String(config.controls) === String(CONTROLS)) delete config.controls;
  return config;
}
