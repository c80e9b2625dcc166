// The lights that are trying the editor's formula, each with a link to its page.

import { FORMULA_PREFIX } from "../catalog.js";
import { DOMAIN } from "../config.js";
import { element, fill } from "../dom.js";
import { address } from "../studio/addresses.js";
import { translator } from "../texts.js";

/** @import { Hass } from "../types.js" */

export class Trials {
  node = element("div", { class: "trials", role: "status" });
  /** @type {Map<string, string>} The text that each light was last given. */
  #tried = new Map();

  /**
   * @param {Hass} hass
   * @param {string} light
   * @param {string} formula
   */
  async start(hass, light, formula) {
    await hass.callService(DOMAIN, "play", { formula }, { entity_id: light }, false);
    this.#tried.set(light, formula.trim());
  }

  /**
   * Move the lights that still show their trial over to a saved formula.
   * @param {Hass} hass
   * @param {string} name
   */
  async handOver(hass, name) {
    const effect = FORMULA_PREFIX + name;
    for (const entity_id of this.#showing(hass)) {
      await hass.callService(DOMAIN, "play", { effect }, { entity_id }, false);
    }
    this.forget();
  }

  forget() {
    this.#tried.clear();
  }

  /** @param {Hass} hass */
  update(hass) {
    const text = translator(hass.language);
    const lights = this.#showing(hass).map((id) => [
      id,
      hass.states[id].attributes.friendly_name ?? id,
    ]);
    fill(this.node, [hass.language, lights], () =>
      lights.map(([id, name]) =>
        element("a", { href: address(id, "effects") }, text("formula_showing", { name })),
      ),
    );
  }

  /** @param {Hass} hass */
  #showing(hass) {
    return [...this.#tried.keys()].filter((light) => {
      const { effect, formula } = hass.states[light]?.attributes ?? {};
      return effect === "formula" && formula?.trim() === this.#tried.get(light);
    });
  }
}
