import assert from "node:assert/strict";
import { test } from "node:test";

import { readConfig } from "../../custom_components/pixel_chain/frontend/config.js";
import { isLit, summarize } from "../../custom_components/pixel_chain/frontend/summary.js";
import {
  isTall,
  makeView,
  segmentAt,
  States,
} from "../../custom_components/pixel_chain/frontend/view.js";

const STAIRS = "light.stairs";
const LANDING = { light: "light.landing", can_control: true, length: 3, ranges: [[6, 4]] };
const READY = { status: "ready", can_control: true, length: 10, segments: [LANDING] };
const panel = (width, height) => ({ kind: "panel", width, height });

function hassWith(state = "on", attributes = {}) {
  return {
    language: "en",
    entities: { [STAIRS]: { platform: "pixel_chain", translation_key: "chain" } },
    states: {
      [STAIRS]: { state, attributes: { friendly_name: "Stairs", length: 10, ...attributes } },
      [LANDING.light]: { state: "off", attributes: { friendly_name: "Landing" } },
    },
    formatEntityState: ({ state }) => `<${state}>`,
    formatEntityAttributeValue: (_state, _name, value) => `<${value}>`,
  };
}

function viewOf({ told = READY, options, ...inputs } = {}) {
  return makeView({
    hass: hassWith(),
    config: readConfig({ entity: STAIRS, ...options }),
    states: new States(),
    told,
    laidOut: told?.length ? told : null,
    extraTabs: {},
    ...inputs,
  });
}

test("text needs a panel of five rows, and an image any panel", () => {
  const tabs = (map) => viewOf({ told: { ...READY, map } }).tabs.join();
  assert.equal(tabs(null), "paint,effects,follow,pictures,playlists");
  assert.equal(tabs(panel(8, 4)), "paint,effects,image,follow,pictures,playlists");
  assert.equal(tabs(panel(8, 5)), "paint,effects,text,image,follow,pictures,playlists");
});

test("a tab that the light lacks gives way to its first", () => {
  const options = { controls: ["text", "pictures", "effects"] };
  assert.equal(viewOf({ options, pickedTab: "text" }).tab, "pictures");
  assert.equal(viewOf({ options, pickedTab: "effects" }).tab, "effects");
});

test("extra tabs come last, where they are offered", () => {
  const extraTabs = { always: {}, chains: { isOffered: (_, { light }) => light === STAIRS } };
  const inputs = { extraTabs, options: { controls: ["segments", "paint"] } };
  assert.deepEqual(viewOf(inputs).tabs, ["paint", "always", "chains"]);
  assert.deepEqual(viewOf({ ...inputs, pickedLight: LANDING.light }).tabs, ["paint", "always"]);
});

test("a user who may only look gets no tabs", () => {
  const view = viewOf({ told: { ...READY, can_control: false }, extraTabs: { always: {} } });
  assert.deepEqual([view.tabs, view.usable], [[], false]);
});

test("the controls act on a picked segment only while it is offered", () => {
  const pickedLight = LANDING.light;
  const view = viewOf({ pickedLight });
  assert.deepEqual([view.target.name, view.state.state], ["Landing", "off"]);
  assert.equal(viewOf({ pickedLight, options: { controls: ["paint"] } }).target.light, STAIRS);
  assert.equal(viewOf({ pickedLight, told: { ...READY, segments: [] } }).target.light, STAIRS);
});

test("the picture follows a picked segment's map, unless columns are given", () => {
  const map = panel(3, 1);
  const told = { ...READY, segments: [{ ...LANDING, map }] };
  assert.equal(viewOf({ told }).drawn.map, undefined);
  assert.equal(viewOf({ told, pickedLight: LANDING.light }).drawn.map, map);
  assert.equal(
    viewOf({ told, pickedLight: LANDING.light, options: { columns: 5 } }).drawn.map,
    null,
  );
});

test("a light that is not yet described has its length, but cannot be used", () => {
  const view = viewOf({ told: null });
  assert.deepEqual([view.light.length, view.usable, view.troubled], [10, false, false]);
  assert.equal(viewOf({ told: { status: "forbidden" } }).light, null);
});

test("without its bridge a light shows what is held for it", () => {
  const held = { [STAIRS]: { state: "on", attributes: { effect: "fire" } } };
  const view = viewOf({
    hass: hassWith("unavailable"),
    told: { ...READY, status: "bridge_away", held },
  });
  assert.deepEqual(
    [view.state.state, view.state.attributes.effect, view.name],
    ["on", "fire", "Stairs"],
  );
  assert.deepEqual([view.usable, view.troubled], [false, true]);
});

test("a tap picks the narrowest segment there", () => {
  const wide = { length: 8, ranges: [[1, 8]] };
  const picks = [2, 3, 5, 6, 8].map((index) => segmentAt([wide, LANDING], index));
  assert.deepEqual(picks, [wide, LANDING, LANDING, wide, undefined]);
});

test("a square panel is tall, also as a segment, and a sign is not", () => {
  assert.equal(isTall({ map: panel(64, 64), segments: [] }), true);
  assert.equal(isTall({ map: null, segments: [{ map: panel(16, 16) }] }), true);
  assert.equal(isTall({ map: panel(32, 8), segments: [LANDING] }), false);
});

test("a summary names what shows, and how brightly", () => {
  const summary = (...state) => summarize(hassWith(), hassWith(...state).states[STAIRS]);
  assert.deepEqual(summary("on", { effect: "fire", brightness: 102 }), ["<fire>", "40%"]);
  assert.deepEqual(summary("on", { effect: "mixed", brightness: 1 }), ["<on>", "1%"]);
  assert.deepEqual(summary("on", { effect: "playlist: Evening" }), ["Evening"]);
  assert.deepEqual(summary("on", { effect: "fire", picture: "Flag" }), ["Flag"]);
  assert.deepEqual(summary("off", { effect: "fire" }), ["<off>"]);
});

test("a stream lights a chain that is off, until it is darkened", () => {
  assert.equal(isLit({ state: "off" }, { darkened: false }), true);
  assert.equal(isLit({ state: "off" }, { darkened: true }), false);
});
