// Registers the card and the tile feature. Every page loads this and its imports, so they stay small.

import { PixelChainCard } from "./card.js";
import { CARD_TAG, DOMAIN, FEATURE_TAG, isViewLight, loaderText } from "./config.js";
import { StripFeature } from "./tile-feature.js";

/** @import { Hass } from "./types.js" */

/**
 * Loads the labels of our actions' selectors. The action editor asks for them only as it
 * opens, and a `choose` selector that was drawn before then keeps blank buttons until yet
 * other texts arrive.
 */
async function loadSelectorLabels() {
  const app = /** @type {{hass?: Hass} | null} */ (document.querySelector("home-assistant"));
  if (!app?.hass) return void setTimeout(loadSelectorLabels, 100);
  await app.hass.loadBackendTranslation?.("selector", DOMAIN);
  setTimeout(() => app.hass?.loadBackendTranslation?.("exceptions", DOMAIN), 1000);
}

// The app replaces the element registry as it starts, and forgets earlier elements.
customElements.whenDefined("home-assistant").then(() => {
  if (customElements.get(CARD_TAG)) return;
  const lists = /** @type {{customCards?: object[], customCardFeatures?: object[]}} */ (window);
  loadSelectorLabels();
  customElements.define(CARD_TAG, PixelChainCard);
  (lists.customCards ??= []).push({
    type: CARD_TAG,
    name: "Pixel Chain",
    get description() {
      return loaderText("description");
    },
    preview: true,
    /** @type {(hass: Hass, entity: string) => object | null} */
    getEntitySuggestion: (hass, entity) =>
      isViewLight(hass, entity) ? { config: { type: `custom:${CARD_TAG}`, entity } } : null,
  });
  customElements.define(FEATURE_TAG, StripFeature);
  (lists.customCardFeatures ??= []).push({
    type: FEATURE_TAG,
    get name() {
      return loaderText("strip_feature");
    },
    /** @type {(hass: Hass, context: {entity_id?: string}) => boolean} */
    isSupported: (hass, { entity_id = "" }) => isViewLight(hass, entity_id),
  });
});
