import assert from "node:assert/strict";
import { test } from "node:test";

import {
  address,
  readPlace,
} from "../../custom_components/pixel_chain/frontend/studio/addresses.js";
import {
  byArea,
  controlsAny,
  findLight,
} from "../../custom_components/pixel_chain/frontend/studio/chains.js";

const AREAS = { hall: { name: "Hall" }, attic: { name: "attic" } };

const light = (name, area_id = null) => ({
  id: `id ${name}`,
  entity_id: `light.${name}`,
  name,
  area_id,
});
const chain = (whole, ...segments) => ({ whole, segments });
const outline = (...chains) =>
  byArea(chains, AREAS, "en").map(({ area, tiles }) => [
    area?.name,
    ...tiles.map(({ light, segments }) => [light, ...segments].map(({ name }) => name).join("+")),
  ]);

test("areas and chains are sorted as people would, and the homeless come last", () => {
  const lights = [light("shed"), light("10", "hall"), light("9", "hall"), light("beam", "attic")];
  assert.deepEqual(outline(...lights.map((each) => chain(each)), chain(light("lost", "gone"))), [
    ["attic", "beam"],
    ["Hall", "9", "10"],
    [undefined, "lost", "shed"],
  ]);
});

test("a segment leaves its chain only for another area", () => {
  const segments = [light("foot", "hall"), light("middle"), light("top", "attic")];
  assert.deepEqual(outline(chain(light("stairs", "hall"), ...segments)), [
    ["attic", "top"],
    ["Hall", "stairs+foot+middle"],
  ]);
});

test("the segments of a chain that may not be seen stand alone", () => {
  assert.deepEqual(outline(chain(null, light("foot"), light("top"))), [[undefined, "foot", "top"]]);
});

test("a light is found by its entity id and by a device's link", () => {
  const chains = [chain(light("eaves")), chain(null, light("top"))];
  assert.equal(findLight(chains, "light.top").light.name, "top");
  assert.equal(findLight(chains, "id eaves").light.name, "eaves");
  assert.equal(findLight(chains, "light.stairs"), null);
});

test("addresses", () => {
  assert.equal(address("light.stairs", ""), "/pixel-chain-studio/light.stairs");
  assert.equal(readPlace("/").page, "overview");
  assert.equal(readPlace("/automations").page, "automations");
  assert.deepEqual(readPlace("/light.a/paint/"), { page: "light", light: "light.a", tab: "paint" });
});

test("one segment that may be controlled counts, also without its chain", () => {
  const [seen, controlled] = [false, true].map((can_control) => ({ ...light("a"), can_control }));
  assert.equal(controlsAny([chain(seen, seen)]), false);
  assert.equal(controlsAny([chain(seen), chain(null, controlled)]), true);
});
