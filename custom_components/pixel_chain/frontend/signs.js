// The rules for the fields of the actions `pixel_chain.show_KIND`.

import { DISPLAYS } from "./catalog.js";
import { BLACK, WHITE } from "./colors.js";
import { MAX_NAME_LENGTH } from "./config.js";
import { nameSource } from "./summary.js";
import { fold } from "./texts.js";

/** @import { Fields, Hass, Translate, View } from "./types.js" */

/** @type {Record<string, string>} The state in which an entity runs, by domain. */
const RUNNING = { timer: "active", media_player: "playing" };

/**
 * Return the state in which an entity runs, if it is one that runs and stops.
 * @param {unknown} source
 * @returns {string | undefined}
 */
export function runningState(source) {
  return RUNNING[String(source).split(".")[0]];
}

/**
 * Return the change to another entity, which drops what only suited the last one.
 * @param {unknown} source
 * @returns {Fields}
 */
export function withSource(source) {
  const dropped = ["attribute", "min", "max", "label", "icon"];
  if (!runningState(source)) dropped.push("while_active");
  return { ...Object.fromEntries(dropped.map((field) => [field, undefined])), source };
}

/**
 * Return the fields of the sign of one kind that a light shows, if it shows one.
 * @param {Pick<View, "state" | "target" | "tint">} view
 * @param {string} kind
 * @returns {Fields | undefined}
 */
export function shownFields({ state, target, tint }, kind) {
  // The state and the description arrive one after the other, so both must agree.
  const display = state?.attributes.effect === kind && target.display?.[kind];
  if (!display) {
    return target.notifications?.findLast((each) => each.effect === kind && each.fields)?.fields;
  }
  const { cut_out: isCutOut, ...fields } = display;
  delete fields.icon_unknown;
  if (!DISPLAYS[kind]?.includes("color")) return fields;
  // Black letters are holes in a light of the background's colour.
  const color = tint?.hex ?? WHITE;
  return isCutOut ? { background: color, ...fields, color: BLACK } : { ...fields, color };
}

/**
 * Return a name for a sign as a picture, which none of the others has.
 * @param {Pick<Hass, "states">} hass
 * @param {Translate} text
 * @param {string} kind
 * @param {Fields} fields
 * @param {string[]} taken
 */
export function suggestName(hass, text, kind, fields, taken) {
  const entity = nameSource(hass, fields.source) ?? String(fields.source);
  const ofEntity = kind === "gauge" ? text("gauge_of", { name: entity }) : entity;
  const words = kind === "clock" ? text(`clock_style_${fields.style ?? "time"}`) : ofEntity;
  const name = [...words.replace(/\s+/g, " ").trim()].slice(0, MAX_NAME_LENGTH - 10).join("");
  const folded = taken.map(fold);
  let free = name;
  for (let number = 2; folded.includes(fold(free)); number++) free = `${name} (${number})`;
  return free;
}
