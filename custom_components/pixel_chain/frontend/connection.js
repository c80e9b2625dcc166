// Subscriptions on Home Assistant's websocket, and the bytes that come over it.

import { DOMAIN } from "./config.js";

/** @import { Connection, Hass, Message } from "./types.js" */

/**
 * Subscribe for the life of the present socket. The library's own renewal would come before the
 * integration has loaded, and give up.
 * @template T
 * @param {Connection} connection
 * @param {Message} message
 * @param {(event: T) => void} [onEvent]
 * @param {() => void} [onRefused]
 * @returns {() => void} Ends the subscription. Neither listener is called after that.
 */
export function subscribe(connection, message, onEvent, onRefused) {
  const { socket } = connection;
  let ended = false;
  const subscribed = connection.subscribeMessage(
    (/** @type {T} */ event) => ended || onEvent?.(event),
    message,
    { resubscribe: false },
  );
  subscribed.catch(() => ended || onRefused?.());
  return () => {
    ended = true;
    subscribed.then((end) => (isOpen(connection, socket) ? end() : undefined)).catch(() => {});
  };
}

/**
 * Return whether a socket is still in use. On a later one, a subscription's id is another's.
 * @param {Connection} connection
 * @param {WebSocket | undefined} socket
 */
export function isOpen(connection, socket) {
  return connection.connected && connection.socket === socket;
}

/** @param {Hass} hass */
export function isLoaded(hass) {
  return hass.config.components.includes(DOMAIN);
}

/** @param {string} base64 */
export function bytesOf(base64) {
  const letters = atob(base64);
  const bytes = new Uint8Array(letters.length);
  // A plain loop, as this runs for every frame.
  for (let index = 0; index < bytes.length; index++) bytes[index] = letters.charCodeAt(index);
  return bytes;
}
