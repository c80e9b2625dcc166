// What each effect looks like and which settings it honours. Fetched once for all cards.

import { DOMAIN } from "./config.js";
import { element } from "./dom.js";
import { isPanel } from "./shape.js";

/** @import { Effect, Hass, State, Target } from "./types.js" */
/** @typedef {Record<string, Effect>} Catalog */

export const NO_EFFECT = "off";
export const MIXED = "mixed";
export const OWN_COLORS = "default";
export const PAINTED = "painted";
export const PICTURE_PREFIX = "picture: ";
export const PLAYLIST_PREFIX = "playlist: ";
export const FORMULA_PREFIX = "formula: ";
const LETTERED = ["color", "background", "speed"];
/**
 * The effects that have tabs of their own and are in no catalog, with the fields that they honour.
 * @type {Record<string, string[] | undefined>}
 */
export const DISPLAYS = {
  text: LETTERED,
  value: LETTERED,
  clock: LETTERED,
  image: ["speed"],
  gauge: ["colors", "background", "reverse"],
  formula: ["color", "colors", "palette", "background", "speed", "size", "reverse", "mirror"],
};

/**
 * By the spread of a panel. A line's has none.
 * @type {Map<string | undefined, Promise<{effects: Catalog} | undefined>>}
 */
const requests = new Map();

/** @param {Target} target */
function spreadOf(target) {
  return isPanel(target) ? target.map?.spread : undefined;
}

/** The effects by name, pictured as a line or as a panel would show them. */
export class Catalogs {
  /** @type {Map<string | undefined, Catalog>} */
  #loaded = new Map();
  /** @type {Map<string | undefined, Catalog>} The same, with the home's formulas. */
  #withFormulas = new Map();
  /** @type {Map<string, string>} For each light, what the formulas were last fetched for. */
  #stamps = new Map();
  #onLoad;

  /** @param {() => void} onLoad */
  constructor(onLoad) {
    this.#onLoad = onLoad;
  }

  /** @param {Target} target */
  of(target) {
    const spread = spreadOf(target);
    return this.#withFormulas.get(spread) ?? this.#loaded.get(spread) ?? {};
  }

  /**
   * @param {Hass} hass
   * @param {Target} target
   */
  async load(hass, target) {
    const spread = spreadOf(target);
    if (!requests.has(spread)) {
      const request = hass.callWS({ type: `${DOMAIN}/effects`, spread });
      // The next change in the card tries again.
      requests.set(
        spread,
        request.catch(() => void requests.delete(spread)),
      );
    }
    const answer = await requests.get(spread);
    if (!answer || this.#loaded.has(spread)) return;
    this.#loaded.set(spread, answer.effects);
    this.#onLoad();
  }

  /**
   * Add the formulas that a light lists, again whenever they or its library have changed.
   * @param {Hass} hass
   * @param {Target} target
   * @param {unknown} revision
   */
  async loadFormulas(hass, target, revision) {
    const spread = spreadOf(target);
    const effects = this.#loaded.get(spread);
    const names = effectsOf(hass.states[target.light]).filter(isFormula);
    const stamp = JSON.stringify([names, revision]);
    const key = `${spread} ${target.light}`;
    if (!effects || !names.length || this.#stamps.get(key) === stamp) return;
    this.#stamps.set(key, stamp);
    const saved = await savedFormulas(hass, target.light, spread).catch(() => []);
    const formulas = Object.fromEntries(saved.map((each) => [FORMULA_PREFIX + each.name, each]));
    this.#withFormulas.set(spread, { ...effects, ...formulas });
    this.#onLoad();
  }
}

/**
 * Resolve to the home's formulas, pictured on a panel with this spread, or else on a line.
 * @param {Hass} hass
 * @param {string} light Any that the user may control.
 * @param {string} [spread]
 * @returns {Promise<(Effect & {name: string, formula: string})[]>}
 */
export function savedFormulas(hass, light, spread) {
  return hass.callWS({ type: `${DOMAIN}/formulas/saved`, entity_id: light, spread });
}

/** @param {string} effect */
export function isFormula(effect) {
  return effect.startsWith(FORMULA_PREFIX);
}

/**
 * Return the effects proper and the formulas that a light lists.
 * @param {State} [state]
 */
export function effectsOf(state) {
  return (state?.attributes.effect_list ?? []).filter(
    (effect) => effect !== NO_EFFECT && (isFormula(effect) || !effect.includes(": ")),
  );
}

/**
 * Show an effect's picture, or else a stand-in. On a line, time runs downward in it.
 * @param {Effect | undefined} effect
 * @param {HTMLElement} standIn
 */
export function thumbnail(effect, standIn) {
  const node = element("span", { class: "thumbnail" });
  node.append(effect ? element("img", { src: effect.picture, alt: "" }) : standIn);
  node.classList.toggle("tinted", Boolean(effect?.takes_color));
  if (effect?.frames) {
    node.classList.add("film");
    node.style.setProperty("--rows", `${effect.frames}`);
  }
  return node;
}

/**
 * Play a line's picture row by row, as a strip would show it.
 * @param {Effect} effect
 */
export function reel(effect) {
  const image = element("img", { src: effect.picture, alt: "" });
  image.addEventListener("load", () => image.style.setProperty("--rows", `${image.naturalHeight}`));
  return element("span", { class: "reel" }, image);
}
