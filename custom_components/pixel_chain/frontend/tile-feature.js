// A feature for Home Assistant's tile card: the light's live strip, in one row.

import { PixelChainPreview } from "./preview.js";

const STYLES = new CSSStyleSheet();
STYLES.replaceSync(`
:host {
  height: var(--feature-height, 42px);
  border-radius: var(--feature-border-radius, 12px);
}`);

export class PixelChainStripFeature extends PixelChainPreview {
  constructor() {
    super();
    this.shadowRoot?.adoptedStyleSheets.push(STYLES);
  }

  connectedCallback() {
    this.toggleAttribute("row", true);
    super.connectedCallback();
  }

  /** It has no options. */
  setConfig() {}

  /** @param {{entity_id?: string} | undefined} context */
  set context(context) {
    this.entity = context?.entity_id ?? null;
  }
}
