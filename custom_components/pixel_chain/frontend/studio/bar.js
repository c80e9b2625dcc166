// The studio's top bar: the menu or the way back, the title, and what can be done for all chains.

import { element, fill, icon, label, setText } from "../dom.js";
import { libraryEntries } from "../library/files.js";
import { fontEntries } from "../library/fonts.js";
import { Menu } from "../library/menu.js";
import { ADD_CHAIN_PAGE, address, AUTOMATIONS, FORMULAS } from "./addresses.js";
import { controlsAny } from "./chains.js";
import { Inputs } from "./inputs.js";

/** @import { Hass, Translate } from "../types.js" */
/** @import { Place } from "./addresses.js" */
/** @import { Chain } from "./chains.js" */

export class Bar {
  #menu = element("ha-menu-button");
  #back = element("a", { class: "action" }, icon("arrow-left"));
  #title = element("h1", { class: "words" });
  #actions = element("nav");
  node = element("header", { class: "bar" }, this.#menu, this.#back, this.#title, this.#actions);
  #inputs = new Inputs();

  /**
   * @param {Hass} hass
   * @param {Translate} text
   * @param {Place["page"]} page
   * @param {string} origin The light from which the page was opened, or "".
   * @param {boolean} narrow
   * @param {Chain[] | null} chains
   */
  update(hass, text, page, origin, narrow, chains) {
    this.#menu.hass = hass;
    if (!this.#inputs.changed(text, page, origin, narrow, chains)) return;
    const home = page === "overview";
    Object.assign(this.#menu, { narrow, hidden: !home });
    this.#back.hidden = home;
    this.#back.href = origin ? address(origin, "effects") : address();
    label(this.#back, text(origin ? "formula_back" : "studio_back"));
    const title = page === AUTOMATIONS ? "studio_automations" : page === FORMULAS && "formulas";
    setText(this.#title, title ? text(title) : "Pixel Chain");
    // The library is for those who may control a light.
    this.#actions.hidden = !home || !(hass.user?.is_admin || controlsAny(chains ?? []));
    fill(this.#actions, hass.language, () => {
      const library = new Menu(text("studio_library"), () => [
        ...libraryEntries(this.#menu.hass),
        ...fontEntries(this.#menu.hass),
      ]);
      const formulas = action("function-variant", text("formulas"), address(FORMULAS));
      if (!hass.user?.is_admin) return [formulas, library.node];
      return [
        formulas,
        action("calendar-clock", text("studio_automations"), address(AUTOMATIONS)),
        action("plus", text("studio_add_chain"), ADD_CHAIN_PAGE),
        library.node,
      ];
    });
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
