// The studio's top bar: the way back, the title, and what can be done on this page.

import { element, fill, icon, label, setText } from "../dom.js";
import { libraryEntries } from "../library/files.js";
import { Menu } from "../library/menu.js";
import { ADD_CHAIN_PAGE, address, AUTOMATIONS } from "./addresses.js";

/** @import { Hass, Translate } from "../types.js" */
/** @import { Place } from "./addresses.js" */
/** @import { Listed } from "./chains.js" */

export class Bar {
  /** @type {Hass | undefined} */
  #hass;
  #menu = element("ha-menu-button");
  #back = element("a", { class: "action", href: address() }, icon("arrow-left"));
  #title = element("h1", { class: "words" });
  #actions = element("nav");
  node = element("header", { class: "bar" }, this.#menu, this.#back, this.#title, this.#actions);

  /**
   * @param {{hass: Hass, text: Translate, narrow: boolean}} context
   * @param {Place} place
   * @param {Listed} [light] The one that is open.
   */
  update({ hass, text, narrow }, { page }, light) {
    const home = page === "overview";
    Object.assign(this.#menu, { hass, narrow }).hidden = !home;
    this.#back.hidden = home;
    label(this.#back, text("studio_back"));
    setText(this.#title, page === AUTOMATIONS ? text("studio_automations") : "Pixel Chain");
    /** @type {[string, string, string][]} */
    const links = [];
    if (hass.user?.is_admin && home) {
      links.push(["calendar-clock", text("studio_automations"), address(AUTOMATIONS)]);
      links.push(["plus", text("studio_add_chain"), ADD_CHAIN_PAGE]);
    } else if (hass.user?.is_admin && light?.device_id) {
      links.push([
        "cog-outline",
        text("studio_settings"),
        `/config/devices/device/${light.device_id}`,
      ]);
    }
    this.#hass = hass;
    const more = () => new Menu(text("studio_library"), () => libraryEntries(this.#hass ?? hass));
    fill(this.#actions, [links, home, hass.language], () => [
      ...links.map((link) => action(...link)),
      ...(home ? [more().node] : []),
    ]);
  }
}

/**
 * @param {string} symbol
 * @param {string} words
 * @param {string} href
 */
function action(symbol, words, href) {
  const link = element("a", { class: "action", href }, icon(symbol), element("span", {}, words));
  label(link, words);
  return link;
}
