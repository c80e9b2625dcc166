// The card's visual editor.

import { CONTROLS, MAX_COLUMNS, readConfig, viewLights } from "./config.js";
import { element, fire } from "./dom.js";
import { translator } from "./texts.js";

export class PixelChainCardEditor extends HTMLElement {
  #form = element("ha-form");
  #hass;

  constructor() {
    super();
    this.attachShadow({ mode: "open" }).append(this.#form);
    this.#form.addEventListener("value-changed", (event) => {
      event.stopPropagation();
      fire(this, "config-changed", { config: withoutDefaults(event.detail.value) });
    });
  }

  setConfig(config) {
    // The error sends the user to the YAML editor. No light yet is no error here.
    readConfig({ ...config, entity: "light.any" }, translator(document.documentElement.lang));
    this.#form.data = { ...config, controls: config.controls ?? CONTROLS };
  }

  set hass(hass) {
    if (hass.entities !== this.#hass?.entities || hass.language !== this.#hass.language) {
      const text = translator(hass.language);
      this.#form.schema = schema(hass, text);
      this.#form.computeLabel = ({ name }) => text(`option_${name}`);
      this.#form.computeHelper = ({ name }) =>
        ["columns", "serpentine"].includes(name) ? text(`option_${name}_help`) : undefined;
    }
    this.#form.hass = this.#hass = hass;
  }
}

function schema(hass, text) {
  // A filter by integration would list thousands of groups too.
  const entity = { filter: { domain: "light" }, include_entities: viewLights(hass) };
  const options = CONTROLS.map((value) => ({ value, label: text(value) }));
  return [
    { name: "entity", required: true, selector: { entity } },
    { name: "name", selector: { text: {} } },
    { name: "controls", selector: { select: { multiple: true, mode: "list", options } } },
    { name: "columns", selector: { number: { min: 1, max: MAX_COLUMNS, mode: "box" } } },
    { name: "serpentine", selector: { boolean: {} } },
  ];
}

function withoutDefaults(options) {
  const config = { ...options };
  for (const option of ["name", "columns", "serpentine"]) {
    if (!config[option]) delete config[option];
  }
  if (CONTROLS.every((control) => config.controls?.includes(control))) delete config.controls;
  return config;
}
