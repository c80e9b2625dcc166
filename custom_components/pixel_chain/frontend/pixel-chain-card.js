// Registers the card and its editor. Home Assistant loads this on every page.

import { PixelChainCard } from "./card.js";
import { CARD_TAG, DOMAIN, EDITOR_TAG, isViewLight } from "./config.js";
import { PixelChainCardEditor } from "./editor.js";
import { translator } from "./texts.js";

/**
 * Loads the labels of our actions' selectors. The action editor asks for them only as it
 * opens, and the buttons of a `choose` selector that was drawn before then stay blank.
 */
function loadSelectorLabels() {
  const hass = document.querySelector("home-assistant")?.hass;
  if (hass) hass.loadBackendTranslation?.("selector", DOMAIN);
  else setTimeout(loadSelectorLabels, 100);
}

// The app replaces the element registry as it starts, and forgets earlier elements.
customElements.whenDefined("home-assistant").then(() => {
  if (customElements.get(CARD_TAG)) return;
  loadSelectorLabels();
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
