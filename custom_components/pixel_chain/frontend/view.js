// Joins Home Assistant's states and the feed's description into what a light's parts show.

import { PAINTED } from "./catalog.js";
import { lightColor } from "./colors.js";
import { isViewLight } from "./config.js";
import { isPanel, positionIn } from "./shape.js";
import { nameEffect } from "./summary.js";
import { translator } from "./texts.js";

/** @import { Config, Description, Facts, Hass, Held, Light } from "./types.js" */
/** @import { Segment, State, Tab, Target } from "./types.js" */

const MIN_TEXT_ROWS = 5;
// Rows for each column, from which a preview is better beside the tools than above them.
const TALL = 0.4;
/** @type {Light} */
const NO_LIGHT = {
  ...{ light: "", length: 0, kind: "group", dimmer: false, can_control: false },
  ...{ ranges: [], unused: [], segments: [], running: [], palettes: {}, own_palettes: [] },
};

/** Knows the true values of entities, which their states lack while they are unavailable. */
export class States {
  /** @type {Map<string, State>} */
  #lastSeen = new Map();

  /**
   * @param {Hass} hass
   * @param {Held | undefined} held What the integration reports while its bridge is away.
   * @param {string} entityId
   */
  read(hass, held, entityId) {
    const state = hass.states[entityId];
    if (state && state.state !== "unavailable") this.#lastSeen.set(entityId, state);
    else if (state && held?.[entityId]) {
      const attributes = { ...state.attributes, ...held[entityId].attributes };
      this.#lastSeen.set(entityId, { ...state, state: held[entityId].state, attributes });
    }
    return this.#lastSeen.get(entityId);
  }
}

/**
 * @param {object} inputs
 * @param {Hass} inputs.hass
 * @param {Config} inputs.config
 * @param {States} inputs.states
 * @param {Description | null} inputs.told The feed's latest description.
 * @param {Light | null} inputs.laidOut The latest that had a layout.
 * @param {Facts["layout"]} inputs.layout
 * @param {string} inputs.pickedLight
 * @param {string} inputs.pickedTab
 * @param {Record<string, Tab>} inputs.extraTabs
 * @returns {Facts}
 */
export function makeView({
  hass,
  config,
  states,
  told,
  laidOut,
  layout,
  pickedLight,
  pickedTab,
  extraTabs,
}) {
  const text = translator(hass.language);
  const status = told?.status ?? null;
  const light = laidOut ?? (told ? null : placeholder(hass, config.entity));
  /** @param {string} entityId */
  const stateOf = (entityId) => (light ? states.read(hass, told?.held, entityId) : undefined);
  /** @param {string} entityId */
  const nameOf = (entityId) =>
    (entityId === config.entity ? told?.name : null) ??
    (stateOf(entityId) ?? hass.states[entityId])?.attributes.friendly_name ??
    entityId;
  const segments = (light && config.controls.includes("segments") ? light.segments : []).map(
    (segment) => ({ ...segment, name: nameOf(segment.light) }),
  );
  const picked = segments.find((segment) => segment.light === pickedLight);
  const whole = { ...(light ?? NO_LIGHT), light: config.entity, ranges: [[1, light?.length ?? 0]] };
  const target = picked ?? whole;
  const offered = [
    ...config.controls.filter((name) => hasTab(target, name)),
    ...Object.keys(extraTabs).filter((name) => extraTabs[name].isOffered?.(hass, target) ?? true),
  ];
  const tabs = target.can_control ? offered : [];
  const tab = tabs.includes(pickedTab) ? pickedTab : tabs[0];
  const state = status === "unsupported" ? hass.states[target.light] : stateOf(target.light);
  const usable = status === "ready" && target.can_control && state !== undefined;
  const painted = target.tuning?.palette === PAINTED;
  return {
    hass,
    config,
    text,
    layout,
    status,
    troubled: status !== null && status !== "ready",
    stalled: told?.stalled,
    live: told?.live,
    nameOf,
    effectName: (effect) => nameEffect(hass, state, effect),
    name: config.name || nameOf(config.entity),
    light,
    segments,
    picked,
    drawn: config.columns
      ? { map: null, ranges: whole.ranges }
      : (!whole.map && picked?.map && picked) || whole,
    target,
    state,
    tint: painted ? null : lightColor(state),
    usable,
    tabs,
    tab,
  };
}

/**
 * Return the narrowest of the segments that hold a light.
 * @template {Segment} T
 * @param {T[]} segments
 * @param {number} index
 */
export function segmentAt(segments, index) {
  const holding = segments.filter(({ ranges }) => positionIn(ranges, index));
  return holding.sort((one, other) => one.length - other.length).at(0);
}

/**
 * Return whether a light, or a segment that may be picked, needs height for its preview.
 * @param {Light} light
 */
export function isTall(light) {
  return [light, ...light.segments].some(({ map }) => map && map.height > map.width * TALL);
}

/** @param {Target} target */
export function fitsText(target) {
  return isPanel(target) && (target.map?.height ?? 0) >= MIN_TEXT_ROWS;
}

/**
 * @param {Target} target
 * @param {string} control
 */
function hasTab(target, control) {
  if (control === "text") return fitsText(target);
  return control === "image" ? isPanel(target) : control !== "segments";
}

/**
 * Stands in until the light is first seen, so that it already has about its height.
 * @param {Hass} hass
 * @param {string} entityId
 * @returns {Light | null}
 */
function placeholder(hass, entityId) {
  const length = hass.states[entityId]?.attributes.length;
  if (!length || !isViewLight(hass, entityId)) return null;
  return { ...NO_LIGHT, length, can_control: true };
}
