// The chains that a user may see, which `card/overview.py` lists, and their order by area.

import { DOMAIN } from "../config.js";
import { isLoaded, subscribe } from "../connection.js";

/** @import { Area, Hass, Live } from "../types.js" */

/**
 * @typedef {object} Listed The light of a chain or a segment.
 * @property {string} id
 * @property {string | null} entity_id None until its chain has started once.
 * @property {string} name
 * @property {string | null} area_id
 * @property {string | null} device_id
 * @property {boolean} can_control
 *
 * @typedef {object} Chain
 * @property {Listed | null} whole None for a user who may see only segments.
 * @property {Listed[]} segments
 * @property {string | null} fault
 * @property {Live | null} live
 * @property {{key: string, values: Record<string, string>}[]} notices
 *
 * @typedef {{light: Listed, segments: Listed[], chain: Chain}} Tile
 * @typedef {{area: Area | null, tiles: Tile[]}} Section
 */

/**
 * Sort chains into areas. A segment stays with its chain, unless it is in another area.
 * @param {Chain[]} chains
 * @param {Record<string, Area>} areas
 * @param {string} language
 * @returns {Section[]}
 */
export function byArea(chains, areas, language) {
  /** @type {Map<Area | null, Tile[]>} */
  const sections = new Map();
  /** @param {Listed} light */
  const areaOf = (light) => areas[light.area_id ?? ""] ?? null;
  /** @param {Tile} tile */
  const add = (tile) => {
    const area = areaOf(tile.light);
    sections.set(area, [...(sections.get(area) ?? []), tile]);
  };
  for (const chain of chains) {
    const { whole, segments } = chain;
    /** @param {Listed} segment */
    const stays = (segment) => whole && [null, areaOf(whole)].includes(areaOf(segment));
    if (whole) add({ light: whole, segments: segments.filter(stays), chain });
    for (const light of segments) if (!stays(light)) add({ light, segments: [], chain });
  }
  const { compare } = new Intl.Collator(language, { numeric: true });
  return [...sections]
    .map(([area, tiles]) => ({
      area,
      tiles: tiles.sort((one, other) => compare(one.light.name, other.light.name)),
    }))
    .sort(({ area: one }, { area: other }) =>
      one && other ? compare(one.name, other.name) : Number(!one) - Number(!other),
    );
}

/**
 * Find a chain's or segment's light by its entity id, or by its own.
 * @param {Chain[]} chains
 * @param {string} id
 */
export function findLight(chains, id) {
  for (const chain of chains) {
    const light = [chain.whole, ...chain.segments].find(
      (each) => each?.entity_id === id || each?.id === id,
    );
    if (light) return { light, chain };
  }
  return null;
}

/**
 * Return whether the user may control any of the chains or their segments.
 * @param {Chain[]} chains
 */
export function controlsAny(chains) {
  return chains.some(({ whole, segments }) =>
    [whole, ...segments].some((each) => each?.can_control),
  );
}

/** Keeps the list of chains up to date, also across a restart of Home Assistant. */
export class ChainList {
  /** @type {Chain[] | null} None until the first answer. */
  chains = null;
  #onChange;
  /** @type {WebSocket | undefined} */
  #socket;
  /** @type {(() => void) | undefined} */
  #end;

  /** @param {() => void} onChange */
  constructor(onChange) {
    this.#onChange = onChange;
  }

  /**
   * Call it with each new `hass`, or with none to stop.
   * @param {Hass} [hass]
   */
  follow(hass) {
    const ready = hass?.connected && isLoaded(hass);
    const socket = ready ? hass.connection.socket : undefined;
    if (socket === this.#socket) return;
    this.#socket = socket;
    this.#end?.();
    this.#end = hass && socket && this.#subscribe(hass);
  }

  /** @param {Hass} hass */
  #subscribe({ connection }) {
    return subscribe(
      connection,
      { type: `${DOMAIN}/overview` },
      (/** @type {{chains: Chain[]}} */ { chains }) => {
        this.chains = chains;
        this.#onChange();
      },
      // After a restart `hass.config` is stale at first, so the next `hass` tries again.
      () => (this.#socket = undefined),
    );
  }
}
