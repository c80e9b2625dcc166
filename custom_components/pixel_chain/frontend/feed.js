// Follows lights' descriptions and frames.
// A page has one subscription for its cards, and one for its previews.

import { DOMAIN } from "./config.js";
import { bytesOf, isLoaded, isOpen, subscribe } from "./connection.js";

/**
 * @import { Description, Hass } from "./types.js"
 *
 * @typedef {object} Listener
 * @property {(light: Description) => void} onLight
 * @property {(frame: Uint8Array) => void} onFrame
 *
 * @typedef {object} FeedEvent
 * @property {Record<string, Description>} lights
 * @property {Record<string, string>} frames
 * @property {number} [subscription] Given if the server waits for a confirmation.
 *
 * @typedef {{listeners: Set<Listener>, light?: Description, frame?: Uint8Array}} Followed
 */

// In these the last picture stays, greyed, so that the page does not jump.
export const PASSING = ["offline", "not_loaded", "not_running"];
// Scrolling brings lights in and out one by one, and each change is a new subscription.
const GATHER_MS = 100;

/** One element's hold on a light. */
export class Feed {
  #listener;
  #channel;
  /** @type {string | null} */
  #entityId = null;

  /** @param {Listener & {preview?: boolean}} options A `preview` is slower, smaller and cheaper. */
  constructor({ onLight, onFrame, preview = false }) {
    this.#listener = { onLight, onFrame };
    this.#channel = preview ? PREVIEWS : CARDS;
  }

  /**
   * Follow an entity, or with null none. Call it with each new `hass`.
   * @param {Hass} hass
   * @param {string | null} entityId
   */
  follow(hass, entityId) {
    const earlier = this.#entityId;
    this.#entityId = entityId;
    if (earlier !== null && earlier !== entityId) this.#channel.leave(earlier, this.#listener);
    if (entityId === null) return;
    this.#channel.use(hass);
    if (earlier !== entityId) this.#channel.join(entityId, this.#listener);
  }
}

/** Keeps one subscription to all the lights that its listeners want. */
class Channel {
  #preview;
  /** @type {Map<string, Followed>} */
  #followed = new Map();
  /** @type {Hass | null} */
  #hass = null;
  /** @type {unknown[]} What the subscription depends on, besides its lights. */
  #conditions = [];
  /** @type {Hass["config"] | null} */
  #refusedWith = null;
  /** @type {(() => void) | null} */
  #end = null;
  #planned = false;

  /** @param {boolean} preview */
  constructor(preview) {
    this.#preview = preview;
  }

  /** @param {Hass} hass */
  use(hass) {
    if (hass === this.#hass) return;
    this.#hass = hass;
    const conditions = [hass.connection.socket, hass.connected, isLoaded(hass)];
    // After a refusal, a new config may be the integration's start.
    const worthRetrying = this.#refusedWith && this.#refusedWith !== hass.config;
    if (worthRetrying || conditions.some((each, at) => each !== this.#conditions[at])) this.#plan();
    this.#conditions = conditions;
  }

  /**
   * @param {string} entityId
   * @param {Listener} listener
   */
  join(entityId, listener) {
    const followed = this.#followed.get(entityId) ?? { listeners: new Set() };
    if (!followed.listeners.size) this.#plan();
    this.#followed.set(entityId, followed);
    followed.listeners.add(listener);
    if (followed.light) listener.onLight(followed.light);
    if (followed.frame) listener.onFrame(followed.frame);
  }

  /**
   * @param {string} entityId
   * @param {Listener} listener
   */
  leave(entityId, listener) {
    const listeners = this.#followed.get(entityId)?.listeners;
    listeners?.delete(listener);
    if (listeners?.size) return;
    this.#followed.delete(entityId);
    this.#plan();
  }

  #plan() {
    if (this.#planned) return;
    this.#planned = true;
    setTimeout(() => this.#renew(), this.#preview && this.#end ? GATHER_MS : 0);
  }

  #renew() {
    const hass = this.#hass;
    this.#end?.();
    [this.#planned, this.#end, this.#refusedWith] = [false, null, null];
    if (!hass || !this.#followed.size) return;
    if (!hass.connected) this.#tellAll({ status: "offline" });
    else if (!isLoaded(hass)) this.#tellAll({ status: "not_loaded" });
    else this.#end = this.#subscribe(hass);
  }

  /** @param {Description} light */
  #tellAll(light) {
    for (const entityId of [...this.#followed.keys()]) this.#tell(entityId, light);
  }

  /**
   * @param {string} entityId
   * @param {Description} light
   */
  #tell(entityId, light) {
    const followed = this.#followed.get(entityId);
    // A new subscription repeats what the last one said.
    if (!followed || JSON.stringify(light) === JSON.stringify(followed.light)) return;
    [followed.light, followed.frame] = [light, undefined];
    for (const listener of [...followed.listeners]) listener.onLight(light);
  }

  /**
   * @param {string} entityId
   * @param {string} base64
   */
  #show(entityId, base64) {
    const followed = this.#followed.get(entityId);
    if (!followed) return;
    const frame = (followed.frame = bytesOf(base64));
    for (const listener of [...followed.listeners]) listener.onFrame(frame);
  }

  /**
   * @param {Hass} hass
   * @returns {() => void} What ends the subscription.
   */
  #subscribe({ connection, config }) {
    const { socket } = connection;
    /** @type {Map<string, string>} */
    const undrawn = new Map();
    /** @type {number[]} */
    const unconfirmed = [];
    let animationFrame = 0;

    // The server waits for these confirmations, so a slow browser gets fewer frames.
    const draw = () => {
      animationFrame = 0;
      for (const subscription of unconfirmed.splice(0)) {
        const message = { type: `${DOMAIN}/frame_drawn`, subscription };
        if (isOpen(connection, socket)) connection.sendMessagePromise(message).catch(() => {});
      }
      for (const [entityId, frame] of undrawn) this.#show(entityId, frame);
      undrawn.clear();
    };
    /** @param {FeedEvent} event */
    const onEvent = ({ lights, frames, subscription }) => {
      for (const [entityId, light] of Object.entries(lights)) {
        undrawn.delete(entityId);
        this.#tell(entityId, light);
      }
      for (const [entityId, frame] of Object.entries(frames)) undrawn.set(entityId, frame);
      if (subscription) unconfirmed.push(subscription);
      if (undrawn.size) animationFrame ||= requestAnimationFrame(draw);
    };
    const onRefused = () => {
      this.#refusedWith = config;
      this.#tellAll({ status: isOpen(connection, socket) ? "not_loaded" : "offline" });
    };

    const wanted = { entity_ids: [...this.#followed.keys()], preview: this.#preview };
    const end = subscribe(
      connection,
      { type: `${DOMAIN}/subscribe`, ...wanted },
      onEvent,
      onRefused,
    );
    return () => {
      cancelAnimationFrame(animationFrame);
      end();
    };
  }
}

const CARDS = new Channel(false);
const PREVIEWS = new Channel(true);
