// Says in plain words what is wrong with a chain, and who streams to it.

import { element, icon } from "../dom.js";
import { INTEGRATION_PAGE, REPAIRS_PAGE } from "./addresses.js";

/** @import { Hass, Translate } from "../types.js" */
/** @import { Chain } from "./chains.js" */

/** @type {Record<string, {icon: string, grave: boolean, remedy?: string}>} */
const FAULTS = {
  bridge_away: { icon: "lan-disconnect", grave: true, remedy: REPAIRS_PAGE },
  stalled: { icon: "timer-sand", grave: true, remedy: REPAIRS_PAGE },
  not_running: { icon: "alert-circle-outline", grave: true, remedy: INTEGRATION_PAGE },
  disabled: { icon: "pause-circle-outline", grave: false, remedy: INTEGRATION_PAGE },
  supply_off: { icon: "power-plug-off-outline", grave: true },
  current_limit: { icon: "flash-outline", grave: false },
};

/** @typedef {{icon: string, grave: boolean, words: string, remedy?: string}} Remark */

/**
 * Return what there is to say about a chain. Only an administrator can follow a remedy.
 * @param {Hass} hass
 * @param {Translate} text
 * @param {Pick<Chain, "fault" | "live" | "notices">} chain
 * @returns {Remark[]}
 */
export function remarks(hass, text, { fault, live, notices }) {
  /** @type {Remark[]} */
  const said = notices.map(({ key, values }) => ({
    icon: "wrench-outline",
    grave: true,
    words: hass.localize(`component.pixel_chain.issues.${key}.title`, values),
    remedy: REPAIRS_PAGE,
  }));
  if (fault) said.unshift({ ...FAULTS[fault], words: text(`studio_fault_${fault}`) });
  if (live) {
    const words = text(live.name ? "live_from_named" : "live_from", live);
    said.push({ icon: "access-point", grave: false, words });
  }
  return said
    .filter(({ words }) => words)
    .map((remark) => (hass.user?.is_admin ? remark : { ...remark, remedy: undefined }));
}

/** @param {Remark} remark */
export function remarkNode({ icon: name, grave, words, remedy }) {
  const parts = [icon(name), element("span", {}, words)];
  const attributes = { class: grave ? "remark grave" : "remark" };
  if (!remedy) return element("p", attributes, ...parts);
  return element("a", { ...attributes, href: remedy }, ...parts, icon("chevron-right"));
}
