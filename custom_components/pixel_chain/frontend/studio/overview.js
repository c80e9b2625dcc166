// The studio's first page: all chains and segments, by area.

import { element, fill, icon } from "../dom.js";
import { ADD_CHAIN_PAGE } from "./addresses.js";
import { byArea, controlsAny } from "./chains.js";
import { Inputs } from "./inputs.js";
import { ChainTile, columnsOf } from "./tile.js";

/** @import { Hass, Translate } from "../types.js" */
/** @import { Chain, Tile } from "./chains.js" */

export class Overview {
  node = element("div", { class: "overview" });
  /** @type {Map<string, {tile: Tile, part: ChainTile}>} */
  #tiles = new Map();
  #inputs = new Inputs();

  /**
   * This runs for every state in the house, so each part first checks what has changed.
   * @param {Hass} hass
   * @param {Translate} text
   * @param {Chain[] | null} chains
   */
  update(hass, text, chains) {
    if (!chains) return;
    if (this.#inputs.changed(chains, hass.areas, text)) {
      this.#layOut(hass, text, chains);
    }
    const context = { hass, text };
    for (const { tile, part } of this.#tiles.values()) part.update(context, tile);
  }

  /**
   * @param {Hass} hass
   * @param {Translate} text
   * @param {Chain[]} chains
   */
  #layOut(hass, text, chains) {
    const sections = byArea(chains, hass.areas, hass.language);
    const earlier = this.#tiles;
    this.#tiles = new Map();
    const plan = sections.map(({ area, tiles }) => ({
      title: area?.name ?? (sections.length > 1 ? text("studio_no_area") : ""),
      symbol: area ? (area.icon ?? "mdi:texture-box") : "mdi:home-outline",
      columns: tiles.reduce((sum, tile) => sum + columnsOf(tile), 0),
      ids: tiles.map(({ light }) => light.id),
    }));
    for (const tile of sections.flatMap(({ tiles }) => tiles)) {
      const { id } = tile.light;
      this.#tiles.set(id, { tile, part: earlier.get(id)?.part ?? new ChainTile() });
    }
    const hints = controlsAny(chains);
    fill(this.node, [plan, hints, hass.language], () => {
      if (!plan.length) return [noChains(hass, text)];
      const hint = element("p", { class: "invitation" }, text("studio_hint"));
      return [...plan.map((each) => this.#section(each)), ...(hints ? [hint] : [])];
    });
  }

  /** @param {{title: string, symbol: string, columns: number, ids: string[]}} plan */
  #section({ title, symbol, columns, ids }) {
    const words = element("span", { class: "words" }, title);
    const heading = element("h2", {}, element("ha-icon", { icon: symbol }), words);
    const nodes = ids.flatMap((id) => this.#tiles.get(id)?.part.node ?? []);
    const tiles = element("div", { class: "tiles" }, ...nodes);
    const section = element("section", {}, ...(title ? [heading] : []), tiles);
    section.style.setProperty("--columns", String(columns));
    return section;
  }
}

/**
 * @param {Hass} hass
 * @param {Translate} text
 */
function noChains(hass, text) {
  if (!hass.user?.is_admin) return nothing(text("studio_none_allowed"));
  const add = element("a", { class: "button", href: ADD_CHAIN_PAGE }, text("studio_add_chain"));
  return nothing(text("studio_no_chains"), add);
}

/**
 * Make a page that has only a reason to show, and perhaps a way on.
 * @param {string} words
 * @param {Node[]} ways
 */
export function nothing(words, ...ways) {
  return element(
    "div",
    { class: "nothing" },
    icon("led-strip-variant"),
    element("p", {}, words),
    ...ways,
  );
}
