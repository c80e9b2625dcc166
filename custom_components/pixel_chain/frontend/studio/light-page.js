// A light's page, which hosts its workbench.

import { element } from "../dom.js";
import { address, replaceAddress } from "./addresses.js";

export class LightPage {
  node = element("div", { class: "workbench" });
  #card;

  update(hass, text, place, found) {
    const entity = found?.light.entity_id;
    if (!entity) return;
    if (entity !== place.light) return replaceAddress(address(entity, place.tab));
    if (this.#card?.dataset.entity !== entity) {
      this.#card = element("pixel-chain-card", { "data-entity": entity });
      this.#card.setConfig({ entity });
      this.node.replaceChildren(this.#card);
    }
    this.#card.hass = hass;
  }
}
