// The front end's own words. Effects and palettes are named by Home Assistant.

import automations from "./texts/automations.js";
import base from "./texts/base.js";
import effects from "./texts/effects.js";
import formulas from "./texts/formulas.js";
import library from "./texts/library.js";
import loader from "./texts/loader.js";
import paint from "./texts/paint.js";
import pictures from "./texts/pictures.js";
import shape from "./texts/shape.js";
import signs from "./texts/signs.js";
import studio from "./texts/studio.js";
import { translatorOf } from "./translator.js";

/** @import { Hass, HassError, Translate } from "./types.js" */

/**
 * Each topic holds `key: [English, Simplified Chinese]`. The Chinese is model-translated.
 * @type {Record<string, string[]>[]}
 */
export const TOPICS = [
  automations,
  base,
  effects,
  formulas,
  library,
  loader,
  paint,
  pictures,
  shape,
  signs,
  studio,
];
const TEXTS = Object.fromEntries(TOPICS.flatMap((topic) => Object.entries(topic)));

/**
 * Return a function from a key, and values for its placeholders, to words.
 * @param {string} language
 * @returns {Translate}
 */
export function translator(language) {
  return translatorOf(TEXTS, language);
}

/**
 * Return a name without its case, its width and the spaces around it. It must agree with `fold`
 * in `engine/chain/palettes.py`, or saving would replace an item without asking.
 * @param {string} name
 */
export function fold(name) {
  // JavaScript has no case folding, which differs from lower case in these two letters.
  return name.normalize("NFKC").trim().toLowerCase().replaceAll("ß", "ss").replaceAll("ς", "σ");
}

/**
 * Resolve to the words of an error from the integration, in the user's language.
 * @param {Hass} hass
 * @param {unknown} error
 * @returns {Promise<string>}
 */
export async function explain(hass, error) {
  const { translation_domain, translation_key, translation_placeholders, message } =
    /** @type {HassError} */ (error);
  if (!translation_key) return message ?? translator(hass.language)("status_offline");
  const localize = await hass.loadBackendTranslation("exceptions", translation_domain);
  const key = `component.${translation_domain}.exceptions.${translation_key}.message`;
  return localize(key, translation_placeholders) || (message ?? "");
}
