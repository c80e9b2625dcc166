// The sidebar page. Home Assistant loads this when it is opened, and sets its properties.

import { DOMAIN } from "../config.js";
import { element } from "../dom.js";
import "../preview.js";
import { STUDIO_STYLES } from "../styles.js";
import { translator } from "../texts.js";
import { readPlace } from "./addresses.js";
import { AutomationsPage } from "./automations.js";
import { Bar } from "./bar.js";
import { ChainList, findLight } from "./chains.js";
import { LightPage } from "./light-page.js";
import { Overview } from "./overview.js";

/** @import { Hass } from "../types.js" */

class PixelChainStudio extends HTMLElement {
  /** @type {Hass | undefined} */
  #hass;
  #narrow = false;
  #place = readPlace("");
  #text = translator("en");
  /** @type {unknown[]} */
  #wording = [];
  /** @type {unknown[]} */
  #barInputs = [];
  #list = new ChainList(() => {
    const wanted = this.#list.chains?.some(({ notices }) => notices.length);
    if (wanted) this.#hass?.loadBackendTranslation("issues", DOMAIN);
    this.#render();
  });
  #bar = new Bar();
  #overview = new Overview();
  #automations = new AutomationsPage();
  #light = new LightPage(() => this.#render());
  #main = element("main");

  constructor() {
    super();
    const styles = element("style", {}, STUDIO_STYLES);
    this.attachShadow({ mode: "open" }).append(styles, this.#bar.node, this.#main);
  }

  connectedCallback() {
    this.#render();
  }

  disconnectedCallback() {
    this.#list.follow();
  }

  /** @param {Hass} hass */
  set hass(hass) {
    this.#hass = hass;
    this.#render();
  }

  /** @param {boolean} narrow */
  set narrow(narrow) {
    this.#narrow = narrow;
    this.#render();
  }

  /** @param {{path: string} | undefined} route */
  set route(route) {
    this.#place = readPlace(route?.path ?? "");
    this.#render();
  }

  #render() {
    const hass = this.#hass;
    if (!hass || !this.isConnected) return;
    this.#list.follow(hass);
    const [text, place, { chains }] = [this.#textFor(hass), this.#place, this.#list];
    const found = place.light && chains ? findLight(chains, place.light) : null;
    const barInputs = [text, place, chains, this.#narrow, hass.dockedSidebar];
    if (barInputs.some((input, at) => input !== this.#barInputs[at])) {
      this.#barInputs = barInputs;
      this.#bar.update({ hass, text, narrow: this.#narrow }, place, found?.light);
    }
    if (place.page === "light") {
      this.#show(this.#light.node);
      if (chains) this.#light.update(hass, text, place, found);
    } else if (place.page === "automations" && hass.user?.is_admin) {
      this.#show(this.#automations.node);
      this.#automations.update(hass);
    } else {
      this.#show(this.#overview.node);
      this.#overview.update(hass, text, chains);
    }
  }

  /** @param {HTMLElement} page */
  #show(page) {
    if (page.parentNode !== this.#main) this.#main.replaceChildren(page);
  }

  /**
   * Return a translator that is new whenever all parts must be drawn again.
   * @param {Hass} hass
   */
  #textFor(hass) {
    const { language, localize, formatEntityState, formatEntityAttributeValue } = hass;
    const link = [hass.connected, hass.connection.socket, hass.config];
    const wording = [language, localize, formatEntityState, formatEntityAttributeValue, ...link];
    if (wording.some((input, at) => input !== this.#wording[at])) {
      this.#wording = wording;
      this.#text = translator(language);
    }
    return this.#text;
  }
}

if (!customElements.get("pixel-chain-studio")) {
  customElements.define("pixel-chain-studio", PixelChainStudio);
}
