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
  #onLoad;

  /** @param {() => void} onLoad */
  constructor(onLoad) {
    this.#onLoad = onLoad;
  }

  /** @param {Target} target */
  of(target) {
    return this.#loaded.get(spreadOf(target)) ?? {};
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
}

/**
 * Return the effects proper that a light lists.
 * @param {State} [state]
 */
export function effectsOf(state) {
  return (state?.attributes.effect_list ?? []).filter(
    (effect) => effect !== NO_EFFECT && !effect.includes(": "),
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
