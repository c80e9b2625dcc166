// The card's options, and which lights it takes.

import texts from "./texts/loader.js";
import { translatorOf } from "./translator.js";

/** @import { Config, Hass, Translate } from "./types.js" */

export const DOMAIN = "pixel_chain";
export const CARD_TAG = "pixel-chain-card";
export const FEATURE_TAG = "pixel-chain-strip";
export const CONTROLS = [
  "segments",
  "paint",
  "effects",
  "text",
  "image",
  "follow",
  "pictures",
  "playlists",
];
export const MAX_COLORS = 256;
export const MAX_COLUMNS = 256;
export const MAX_NAME_LENGTH = 100;

/** @type {Translate} */
export const loaderText = (key, values) =>
  translatorOf(texts, document.documentElement.lang)(key, values);

/** @type {Record<string, (value: any) => boolean>} */
export const CHECKS = {
  entity: (value) => typeof value === "string" && /^light\.[a-z0-9_]{1,249}$/.test(value),
  // YAML turns a name like 2027 into a number.
  name: (value) => typeof value === "string" || Number.isFinite(value),
  columns: (value) => Number.isInteger(value) && value >= 1 && value <= MAX_COLUMNS,
  serpentine: (value) => typeof value === "boolean",
  controls: (value) => Array.isArray(value) && value.every((each) => CONTROLS.includes(each)),
};

/**
 * Return the options with their defaults, or throw an error that names the bad one.
 * @param {Record<string, any>} config
 * @param {Translate} text
 * @returns {Config}
 */
export function readConfig(config, text) {
  for (const [option, isValid] of Object.entries(CHECKS)) {
    const value = config[option];
    if ((option === "entity" || (value ?? null) !== null) && !isValid(value)) {
      throw new Error(text(`bad_${option}`, { max: MAX_COLUMNS, choices: CONTROLS.join(", ") }));
    }
  }
  return {
    entity: config.entity,
    name: String(config.name ?? ""),
    columns: config.columns ?? null,
    serpentine: config.serpentine ?? false,
    controls: [...new Set(config.controls ?? CONTROLS)],
  };
}

/**
 * Return whether an entity is the light of a chain or a segment.
 * @param {Hass} hass
 * @param {string} entityId
 */
export function isViewLight(hass, entityId) {
  const entity = hass.entities[entityId];
  return entity?.platform === DOMAIN && entity.translation_key === "chain";
}

/** @param {Hass} hass */
export function viewLights(hass) {
  return Object.keys(hass.entities).filter((entityId) => isViewLight(hass, entityId));
}
