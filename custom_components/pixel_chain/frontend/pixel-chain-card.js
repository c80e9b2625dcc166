// Registers the card and its editor. Home Assistant loads this on every page.

import { PixelChainCard } from "./card.js";
import { CARD_TAG, EDITOR_TAG, isViewLight } from "./config.js";
import { PixelChainCardEditor } from "./editor.js";
import { translator } from "./texts.js";

// The app replaces the element registry as it starts, and forgets earlier elements.
customElements.whenDefined("home-assistant").then(() => {
  if (customElements.get(CARD_TAG)) return;
  customElements.define(CARD_TAG, PixelChainCard);
  customElements.define(EDITOR_TAG, PixelChainCardEditor);
  (window.customCards ??= []).push({
    type: CARD_TAG,
    name: "Pixel Chain",
    get description() {
      return translator(document.documentElement.lang)("description");
    },
    preview: true,
    getEntitySuggestion: (hass, entity) =>
      isViewLight(hass, entity) ? { config: { type: `custom:${CARD_TAG}`, entity } } : null,
  });
});
