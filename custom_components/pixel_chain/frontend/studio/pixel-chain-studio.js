// The sidebar page. Home Assistant loads this when it is opened, and sets its properties.

import { DOMAIN } from "../config.js";
import { element, fill } from "../dom.js";
import { FormulasPage } from "../formulas/page.js";
import "../preview.js";
import { STUDIO_STYLES } from "../styles.js";
import { translator } from "../texts.js";
import { readPlace } from "./addresses.js";
import { AutomationsPage } from "./automations.js";
import { Bar } from "./bar.js";
import { ChainList, findLight } from "./chains.js";
import { Inputs } from "./inputs.js";
import { LightPage } from "./light-page.js";
import { nothing, Overview } from "./overview.js";

/** @import { Hass } from "../types.js" */

class PixelChainStudio extends HTMLElement {
  /** @type {Hass | undefined} */
  #hass;
  #narrow = false;
  #place = readPlace("");
  #text = translator("en");
  #wording = new Inputs();
  #list = new ChainList(() => {
    const wanted = this.#list.chains?.some(({ notices }) => notices.length);
    if (wanted) this.#hass?.loadBackendTranslation("issues", DOMAIN);
    this.#render();
  });
  #bar = new Bar();
  #overview = new Overview();
  #automations = new AutomationsPage();
  #formulas = new FormulasPage();
  #light = new LightPage();
  #absent = element("div");
  /** @type {Map<Element | null, number>} */
  #scrolled = new Map();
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
    const page = place.page === "automations" && !hass.user?.is_admin ? "overview" : place.page;
    const found = page === "light" && chains ? findLight(chains, place.light) : null;
    // A light's own header takes the bar's place, which leaves a phone more room.
    const opens = page === "light" && (!chains || Boolean(found?.light.entity_id));
    this.#bar.node.hidden = opens && chains !== null;
    const origin = page === "formulas" ? place.light : "";
    this.#bar.update(hass, text, page, origin, this.#narrow, chains);
    if (!opens) this.#light.leave();
    if (opens) {
      this.#show(this.#light.node);
      if (found) this.#light.update(hass, text, place, found.light, found.chain);
    } else if (page === "light") {
      const words = text(found ? "studio_fault_not_running" : "studio_unknown_light");
      fill(this.#absent, words, () => [nothing(words)]);
      this.#show(this.#absent);
    } else if (page === "automations") {
      this.#automations.update(hass);
      this.#show(this.#automations.node);
    } else if (page === "formulas") {
      this.#formulas.update(hass, place.light);
      this.#show(this.#formulas.node);
    } else {
      this.#overview.update(hass, text, chains);
      this.#show(this.#overview.node);
    }
  }

  /**
   * Show a page, scrolled to where it was left.
   * @param {HTMLElement} page
   */
  #show(page) {
    const shown = this.#main.firstElementChild;
    if (page === shown) return;
    this.#scrolled.set(shown, this.#main.scrollTop);
    this.#main.replaceChildren(page);
    this.#main.scrollTop = this.#scrolled.get(page) ?? 0;
  }

  /**
   * Return a translator that is new whenever all parts must be drawn again.
   * @param {Hass} hass
   */
  #textFor(hass) {
    const { language, localize, formatEntityState, formatEntityAttributeValue } = hass;
    const link = [hass.connected, hass.connection.socket, hass.config];
    const wording = [language, localize, formatEntityState, formatEntityAttributeValue, ...link];
    if (this.#wording.changed(...wording)) this.#text = translator(language);
    return this.#text;
  }
}

if (!customElements.get("pixel-chain-studio")) {
  customElements.define("pixel-chain-studio", PixelChainStudio);
}
