// Keeps a subscription to a light's frames for as long as it is wanted.

import { DOMAIN } from "./config.js";

const REFUSALS = { unauthorized: "forbidden", invalid_format: "missing" };

export class Feed {
  #onLight;
  #onFrame;
  #wanted = [];
  #end = null;
  #refusedWith = null;

  constructor({ onLight, onFrame }) {
    this.#onLight = onLight;
    this.#onFrame = onFrame;
  }

  /** Follow an entity, or with null none. Call it with each new `hass`. */
  follow(hass, entityId) {
    const loaded = hass.config.components.includes(DOMAIN);
    const wanted = [entityId, hass.connection.socket, hass.connected, loaded];
    const same = wanted.every((value, index) => value === this.#wanted[index]);
    if (same && !this.#worthRetrying(hass, entityId)) return;
    this.#wanted = wanted;
    this.#end?.();
    this.#end = this.#refusedWith = null;
    if (entityId === null) return;
    if (!hass.connected) this.#onLight({ status: "offline" });
    else if (!loaded) this.#onLight({ status: "not_loaded" });
    else this.#end = this.#subscribe(hass, entityId);
  }

  /** A new config may be the integration's start, and a new state a new permission. */
  #worthRetrying({ config, states }, entityId) {
    const then = this.#refusedWith;
    return then && (then.config !== config || then.states[entityId] !== states[entityId]);
  }

  #subscribe(hass, entityId) {
    const { connection } = hass;
    const { socket } = connection;
    let ended = false;
    let newest = null;
    let undrawn = 0;
    let animationFrame = null;

    // The server waits for these confirmations, so a slow browser gets fewer frames.
    const draw = () => {
      animationFrame = null;
      this.#onFrame(decode(newest.frame));
      const message = { type: `${DOMAIN}/frame_drawn`, subscription: newest.subscription };
      for (; undrawn > 0; undrawn--) {
        if (isCurrent()) connection.sendMessagePromise({ ...message }).catch(ignore);
      }
    };
    const onEvent = (event) => {
      if (ended) return;
      if (event.light) return this.#onLight(event.light);
      newest = event;
      undrawn++;
      animationFrame ??= requestAnimationFrame(draw);
    };
    // On a later socket the subscription's id belongs to somebody else.
    const isCurrent = () => connection.connected && connection.socket === socket;

    // The library's own renewal comes before the integration has loaded, and gives up.
    const subscribed = connection.subscribeMessage(
      onEvent,
      { type: `${DOMAIN}/subscribe`, entity_id: entityId },
      { resubscribe: false },
    );
    subscribed.catch((error) => {
      if (ended) return;
      this.#refusedWith = hass;
      this.#onLight({ status: REFUSALS[error?.code] ?? "not_loaded" });
    });
    return () => {
      ended = true;
      cancelAnimationFrame(animationFrame);
      subscribed.then((unsubscribe) => isCurrent() && unsubscribe()).catch(ignore);
    };
  }
}

function ignore() {}

function decode(base64) {
  const letters = atob(base64);
  const bytes = new Uint8Array(letters.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = letters.charCodeAt(index);
  return bytes;
}
