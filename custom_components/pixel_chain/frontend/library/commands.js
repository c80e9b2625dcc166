// The integration's commands on the library. Each rejects with an error for `explain`.

import { DOMAIN } from "../config.js";

/** @import { Fields, Hass } from "../types.js" */

/**
 * @typedef {"picture" | "playlist" | "palette" | "formula"} Kind
 * @typedef {{hass: Hass, light: string, kind: Kind, name: string}} Item
 * @typedef {{name: string, light: string}} User A picture or a playlist that names an item.
 * @typedef {{kind: Kind, name: string, saved_as: string, is_new: boolean}} Outcome
 * @typedef {{entity_id: string, name: string}} Destination
 */

/**
 * @template T
 * @param {Hass} hass
 * @param {string} name
 * @param {Fields} [fields]
 * @returns {Promise<T>}
 */
export function command(hass, name, fields = {}) {
  return hass.callWS({ type: `${DOMAIN}/library/${name}`, ...fields });
}

/**
 * @param {Hass} hass
 * @param {string} light
 * @param {Kind} kind
 * @param {string} name
 * @param {string} newName
 * @returns {Promise<{name: string}>}
 */
export function renameItem(hass, light, kind, name, newName) {
  return command(hass, "rename", { entity_id: light, kind, name, new_name: newName });
}

/**
 * Copy a picture or a playlist. The last outcome is its own, and the others what it needs.
 * @param {Hass} hass
 * @param {string} light
 * @param {Kind} kind
 * @param {string} name
 * @param {string} toLight
 * @returns {Promise<Outcome[]>}
 */
export function copyItem(hass, light, kind, name, toLight) {
  return command(hass, "copy", { entity_id: light, kind, name, to: toLight });
}

/**
 * @param {Hass} hass
 * @param {string} light
 * @param {Kind} kind
 * @param {string} name
 * @returns {Promise<{playlists: User[], pictures: User[]}>}
 */
export function usedBy(hass, light, kind, name) {
  return command(hass, "used_by", { entity_id: light, kind, name });
}

/**
 * List the running lights that the user may save on.
 * @param {Hass} hass
 * @returns {Promise<Destination[]>}
 */
export function destinations(hass) {
  return command(hass, "lights");
}
