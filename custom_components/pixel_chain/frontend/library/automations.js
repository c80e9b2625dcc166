// Finds the home's automations that use a light or a saved thing. Only administrators may ask.

import { fold } from "../texts.js";

/** @import { Hass } from "../types.js" */
/** @import { Item } from "./commands.js" */

/**
 * @param {Hass} hass
 * @param {"entity" | "automation_blueprint"} type
 * @param {string} id
 * @returns {Promise<string[]>} Entity ids.
 */
export async function relatedAutomations(hass, type, id) {
  const related = await hass.callWS({ type: "search/related", item_type: type, item_id: id });
  return related.automation ?? [];
}

/**
 * Quote an effect's name for an automation, which would take braces for a template.
 * @param {string} effect
 */
export function literal(effect) {
  return effect.includes("{") ? `{{ ${JSON.stringify(effect)} }}` : effect;
}

/**
 * Tell whether an automation's config names a saved thing, by itself or as an effect.
 * @param {unknown} config
 * @param {Pick<Item, "kind" | "name">} item
 * @returns {boolean}
 */
export function mentions(config, { kind, name }) {
  if (config && typeof config === "object") {
    return Object.entries(config).some(
      ([key, value]) => key !== "alias" && mentions(value, { kind, name }),
    );
  }
  return (
    typeof config === "string" &&
    [name, `${kind}: ${name}`].some((each) => fold(literal(each)) === fold(config))
  );
}

/**
 * Name the automations of an item's light that mention it.
 * @param {Item} item
 * @returns {Promise<string[]>}
 */
export async function automationsUsing({ hass, light, ...item }) {
  if (!hass.user?.is_admin) return [];
  const ids = await relatedAutomations(hass, "entity", light);
  const answers = await Promise.all(
    ids.map((id) => hass.callWS({ type: "automation/config", entity_id: id })),
  );
  return ids
    .filter((_, at) => mentions(answers[at].config, item))
    .map((id) => hass.states[id]?.attributes.friendly_name ?? id);
}
