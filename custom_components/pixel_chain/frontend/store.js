// What the page knows of each light. All cards and the studio share it, and it outlives them.

import { Catalogs } from "./catalog.js";
import { fire } from "./dom.js";
import { History } from "./history.js";
import { explain, translator } from "./texts.js";
import { States } from "./view.js";
import { PASSING } from "./feed.js";

/** @import { Description, Fields, Hass, HassError, Light, Problem } from "./types.js" */

/** One light's description and undo history, and the ways to call its actions. */
export class LightStore {
  /** @type {Description | null} The feed's latest description. */
  told = null;
  /** @type {Light | null} The latest that had a layout. */
  laidOut = null;
  states = new States();
  /** @type {Set<() => void>} Called after each change. */
  watchers = new Set();

  /** @param {Hass} hass Whoever shows the light keeps it current. */
  constructor(hass) {
    this.hass = hass;
    this.history = new History({
      hass: () => this.hass,
      isUsable: () => this.told?.status === "ready",
      onChange: () => this.notify(),
      onRefused: (key) => this.#toast(key),
    });
  }

  /** @param {Description} description */
  describe(description) {
    if (description === this.told) return;
    this.told = description;
    if (description.length) this.laidOut = /** @type {Light} */ (description);
    else if (!PASSING.includes(description.status)) this.laidOut = null;
    this.notify();
  }

  notify() {
    for (const watcher of this.watchers) watcher();
  }

  /**
   * Resolve to whether an action succeeded. Home Assistant shows its error.
   * @type {(action: string, entityId?: string | null, fields?: Fields) => Promise<boolean>}
   */
  act = (action, entityId, fields) =>
    this.#call(action, entityId, fields).then(Boolean, () => false);

  /**
   * Resolve to an action's answer for a light, or to nothing if it fails.
   * @param {string} action
   * @param {string} light
   * @param {Fields} [fields]
   */
  async ask(action, light, fields) {
    const result = await this.#call(action, light, fields, { answer: true }).catch(() => null);
    return result?.response[light];
  }

  /**
   * Call an action, and resolve to why it was refused, or to null.
   * @param {string} action
   * @param {string} light
   * @param {Fields} fields
   * @param {boolean} isUndoable
   * @returns {Promise<Problem | null>}
   */
  async attempt(action, light, fields, isUndoable) {
    const work = () => this.#call(action, light, fields, { quiet: true }).then(Boolean);
    try {
      await (isUndoable ? this.history.change(light, work) : work());
      return null;
    } catch (error) {
      const key = /** @type {HassError} */ (error).translation_key;
      return { key, words: await explain(this.hass, error) };
    }
  }

  /**
   * @param {string} action
   * @param {string | null} [entityId]
   * @param {Fields} [fields]
   */
  #call(action, entityId, fields = {}, { quiet = false, answer = false } = {}) {
    const [domain, name] = action.split(".");
    const target = entityId ? { entity_id: entityId } : undefined;
    return this.hass.callService(domain, name, fields, target, !quiet, answer);
  }

  /** @param {string} key */
  #toast(key) {
    const app = document.querySelector("home-assistant");
    if (app) fire(app, "hass-notification", { message: translator(this.hass.language)(key) });
  }
}

/** @type {Map<string, LightStore>} */
const lights = new Map();

export const catalogs = new Catalogs(() => lights.forEach((light) => light.notify()));

/**
 * Return the store of a light.
 * @param {Hass} hass
 * @param {string} entityId
 */
export function storeOf(hass, entityId) {
  const store = lights.get(entityId) ?? new LightStore(hass);
  lights.set(entityId, store);
  return store;
}
