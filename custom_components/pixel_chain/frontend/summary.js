// Says in a few words what a light is doing, for its header and for the overview.

import { FORMULA_PREFIX, isFormula, MIXED, NO_EFFECT, PLAYLIST_PREFIX } from "./catalog.js";
import { toPercent } from "./colors.js";
import { translator } from "./texts.js";

/** @import { Hass, Live, State } from "./types.js" */

/**
 * @param {Hass} hass
 * @param {State | undefined} state
 * @param {string} effect
 */
export function nameEffect(hass, state, effect) {
  if (effect === NO_EFFECT || !state) return translator(hass.language)("no_effect");
  if (effect.startsWith(PLAYLIST_PREFIX)) return effect.slice(PLAYLIST_PREFIX.length);
  if (isFormula(effect)) return effect.slice(FORMULA_PREFIX.length);
  return hass.formatEntityAttributeValue(state, "effect", effect);
}

/**
 * Return the name of an entity that a look follows, if the user may see it.
 * @param {Pick<Hass, "states">} hass
 * @param {unknown} source
 */
export function nameSource(hass, source) {
  const state = hass.states[String(source)];
  return state && (state.attributes.friendly_name ?? state.entity_id);
}

/**
 * Return the picture, text, image, followed entity or effect that a light shows, or null.
 * @param {Hass} hass
 * @param {State | undefined} state
 */
function nameShown(hass, state) {
  const { picture, effect, text, image, gauge, value } = state?.attributes ?? {};
  const runs = effect && effect !== NO_EFFECT && effect !== MIXED;
  const name = runs ? nameEffect(hass, state, effect) : null;
  const followed = nameSource(hass, gauge ?? value);
  return picture ?? text ?? image ?? (name && followed ? `${name} · ${followed}` : name);
}

/**
 * Return a light's state in parts, as in ["Rainbow", "40%"].
 * @param {Hass} hass
 * @param {State} state
 */
export function summarize(hass, state) {
  if (state.state !== "on") return [hass.formatEntityState(state)];
  const { brightness, gauge, value } = state.attributes;
  const shown = nameShown(hass, state) ?? hass.formatEntityState(state);
  // After an entity's name, a percentage would read as its value.
  if (!brightness || gauge || value) return [shown];
  return [shown, translator(hass.language)("percent", { number: toPercent(brightness) })];
}

/**
 * A stream lights a chain that is off, and switching the chain off darkens it.
 * @param {State | undefined} state
 * @param {Live | null} [live] The stream, if the state is a whole chain's.
 */
export function isLit(state, live) {
  return state?.state === "on" || live?.darkened === false;
}
