// The studio's addresses, and moving among them.

import { fire } from "../dom.js";

const STUDIO = "/pixel-chain-studio";
export const AUTOMATIONS = "automations";
export const FORMULAS = "formulas";
export const INTEGRATION_PAGE = "/config/integrations/integration/pixel_chain";
export const ADD_CHAIN_PAGE = "/config/integrations/dashboard/add?domain=pixel_chain";
export const REPAIRS_PAGE = "/config/repairs";

/**
 * @typedef {object} Place
 * @property {"overview" | "automations" | "formulas" | "light"} page
 * @property {string} light An entity id or, in a device's link, the id of a chain or segment.
 * @property {string} tab
 */

/**
 * @param {string} path The part of an address after the studio's own.
 * @returns {Place}
 */
export function readPlace(path) {
  const [first = "", tab = ""] = path.split("/").filter(Boolean);
  if (first === "") return { page: "overview", light: "", tab: "" };
  if (first === AUTOMATIONS) return { page: AUTOMATIONS, light: "", tab: "" };
  if (first === FORMULAS) return { page: FORMULAS, light: tab, tab: "" };
  return { page: "light", light: first, tab };
}

/** @param {string[]} parts */
export function address(...parts) {
  return [STUDIO, ...parts.filter(Boolean)].join("/");
}

/**
 * Change the address without a step for the back button.
 * @param {string} path
 */
export function replaceAddress(path) {
  history.replaceState(history.state, "", path);
  fire(document.body, "location-changed", { replace: true });
}
