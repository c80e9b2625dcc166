// Keeps a subscription to a light's frames for as long as it is wanted.

import { DOMAIN } from "./config.js";

export class Feed {
  #onLight;
  #onFrame;
  #wanted = [];
  #end = null;

  constructor({ onLight, onFrame }) {
    this.#onLight = onLight;
    this.#onFrame = onFrame;
  }

  /** Follow an entity, or with null none. Call it with each new `hass`. */
  follow(hass, entityId) {
    const loaded = hass.config.components.includes(DOMAIN);
    // A state that appears may be a permission that was granted.
    const wanted = [entityId, hass.connection, hass.connected, loaded, entityId in hass.states];
    if (wanted.every((value, index) => value === this.#wanted[index])) return;
    this.#wanted = wanted;
    this.#end?.();
    this.#end = null;
    if (entityId === null) return;
    if (!hass.connected) this.#onLight({ status: "offline" });
    else if (!loaded) this.#onLight({ status: "not_loaded" });
    else this.#end = this.#subscribe(hass.connection, entityId);
  }

  #subscribe(connection, entityId) {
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
      const status = { unauthorized: "forbidden", invalid_format: "missing" }[error?.code];
      if (!ended) this.#onLight({ status: status ?? "not_loaded" });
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
