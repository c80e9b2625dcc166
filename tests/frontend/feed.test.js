import assert from "node:assert/strict";
import { test } from "node:test";

import { Feed } from "../../custom_components/pixel_chain/frontend/feed.js";

const READY = { status: "ready", length: 1 };

/** A page with a server that only notes what it is asked. */
function openPage(context) {
  context.mock.timers.enable({ apis: ["setTimeout"] });
  globalThis.requestAnimationFrame = (draw) => setTimeout(draw, 16);
  globalThis.cancelAnimationFrame = clearTimeout;
  const [open, sent, feeds] = [new Set(), [], []];
  const connection = {
    connected: true,
    socket: {},
    sendMessagePromise: async (message) => sent.push(message),
    subscribeMessage: async (send, { entity_ids }) => {
      const subscription = { send, entity_ids };
      open.add(subscription);
      return async () => open.delete(subscription);
    },
  };
  const hass = { connection, connected: true, config: { components: ["pixel_chain"] } };
  const settle = async () => {
    context.mock.timers.tick(1000);
    await new Promise(setImmediate);
  };
  const watch = (entityId) => {
    const got = [];
    const onFrame = (frame) => got.push([...frame]);
    const feed = new Feed({ preview: true, onLight: ({ status }) => got.push(status), onFrame });
    feeds.push(feed);
    feed.follow(hass, entityId);
    return { feed, got };
  };
  const close = () => settle(feeds.forEach((feed) => feed.follow(hass, null)));
  const subscribed = () => [...open].map(({ entity_ids }) => entity_ids);
  const send = (event) => [...open][0].send({ lights: {}, frames: {}, ...event });
  return { hass, sent, settle, watch, close, subscribed, send };
}

test("previews share one subscription, which holds only what is wanted", async (context) => {
  const { hass, settle, watch, close, subscribed } = openPage(context);
  const [one, twin] = ["light.a", "light.a", "light.b"].map(watch);
  await settle();
  assert.deepEqual(subscribed(), [["light.a", "light.b"]]);
  one.feed.follow(hass, null);
  await settle();
  assert.deepEqual(subscribed(), [["light.a", "light.b"]]);
  twin.feed.follow(hass, null);
  await settle();
  assert.deepEqual(subscribed(), [["light.b"]]);
  await close();
  assert.deepEqual(subscribed(), []);
});

test("only the newest frame is drawn, and a latecomer gets it at once", async (context) => {
  const { sent, settle, watch, close, send } = openPage(context);
  const first = watch("light.a");
  await settle();
  send({ lights: { "light.a": READY }, frames: { "light.a": "AAAA" }, subscription: 7 });
  send({ frames: { "light.a": "AQID" } });
  assert.deepEqual(sent, []);
  await settle();
  assert.deepEqual(sent, [{ type: "pixel_chain/frame_drawn", subscription: 7 }]);
  assert.deepEqual(first.got, ["ready", [1, 2, 3]]);
  assert.deepEqual(watch("light.a").got, first.got);
  await close();
});

test("it waits for Home Assistant and the integration, and then comes back", async (context) => {
  const { hass, settle, watch, close, subscribed, send } = openPage(context);
  const { feed, got } = watch("light.a");
  for (const change of [{ connected: false }, { config: { components: [] } }, {}]) {
    assert.deepEqual(subscribed(), []);
    feed.follow({ ...hass, ...change }, "light.a");
    await settle();
  }
  send({ lights: { "light.a": READY } });
  assert.deepEqual(got, ["offline", "not_loaded", "ready"]);
  await close();
});
