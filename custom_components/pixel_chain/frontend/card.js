// The dashboard card: checks its options, and loads <pixel-chain-light> once it is shown.

import { loaderText, readConfig, viewLights } from "./config.js";

/** @import { Config, Hass } from "./types.js" */

export class PixelChainCard extends HTMLElement {
  static async getConfigElement() {
    return (await import("./editor.js")).makeEditor();
  }

  /** @param {Hass} hass */
  static getStubConfig(hass) {
    const length = (/** @type {string} */ light) => hass.states[light]?.attributes.length ?? 0;
    return { entity: viewLights(hass).sort((a, b) => length(b) - length(a))[0] ?? "" };
  }

  #frame = document.createElement("ha-card");
  /** @type {{hass?: Hass, config?: Config}} Keeps both until the element takes its place. */
  #light = {};

  constructor() {
    super();
    const style = document.createElement("style");
    style.append(":host, ha-card { display: block; height: 100% }");
    this.attachShadow({ mode: "open" }).append(style, this.#frame);
  }

  async connectedCallback() {
    // An update of the integration moves the modules from under a page that stays open.
    const module = await import("./light.js").catch(console.error);
    if (this.#light instanceof HTMLElement) return;
    if (!module) return this.#frame.replaceChildren(loaderText("load_failed"));
    const light = document.createElement(module.LIGHT_TAG);
    this.#frame.replaceChildren((this.#light = Object.assign(light, this.#light)));
  }

  /** @param {Record<string, unknown>} options */
  setConfig(options) {
    this.#light.config = readConfig(options, loaderText);
  }

  set hass(hass) {
    this.#light.hass = hass;
  }

  get hass() {
    return this.#light.hass;
  }

  getCardSize() {
    return this.#light.config?.controls.length ? 8 : 4;
  }

  getGridOptions() {
    return { columns: 12, min_columns: 6, rows: "auto" };
  }
}
