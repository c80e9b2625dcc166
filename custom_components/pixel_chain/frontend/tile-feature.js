// A feature for Home Assistant's tile card: the light's live strip, in one row.

/** @import { Hass } from "./types.js" */

export class StripFeature extends HTMLElement {
  /** @type {{hass?: Hass, entity?: string | null}} Keeps both until the preview takes its place. */
  #preview = {};

  async connectedCallback() {
    const module = await import("./preview.js").catch(console.error);
    if (!module || this.#preview instanceof HTMLElement) return;
    const preview = document.createElement(module.PREVIEW_TAG);
    preview.toggleAttribute("row", true);
    preview.style.height = "var(--feature-height, 42px)";
    preview.style.borderRadius = "var(--feature-border-radius, 12px)";
    this.append((this.#preview = Object.assign(preview, this.#preview)));
  }

  /** It has no options. */
  setConfig() {}

  /** @param {Hass} hass */
  set hass(hass) {
    this.#preview.hass = hass;
  }

  /** @param {{entity_id?: string} | undefined} context */
  set context(context) {
    this.#preview.entity = context?.entity_id ?? null;
  }
}
