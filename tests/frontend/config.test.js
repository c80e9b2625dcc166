import assert from "node:assert/strict";
import { test } from "node:test";

import { readConfig, viewLights } from "../../custom_components/pixel_chain/frontend/config.js";
import { translator } from "../../custom_components/pixel_chain/frontend/texts.js";

const entity = "light.stairs";
const read = (options) => readConfig({ entity, ...options }, translator("en"));

test("options that are left out or empty have their defaults", () => {
  const controls = [
    "segments",
    "paint",
    "effects",
    "text",
    "image",
    "follow",
    "pictures",
    "playlists",
  ];
  const defaults = { entity, name: "", columns: null, serpentine: false, controls };
  assert.deepEqual(read({}), defaults);
  assert.deepEqual(read({ name: null, columns: null, serpentine: null, controls: null }), defaults);
});

test("a name that YAML made a number is text", () => {
  assert.equal(read({ name: 2027 }).name, "2027");
  assert.equal(read({ name: 0 }).name, "0");
});

test("controls keep their order, and come once", () => {
  assert.deepEqual(read({ controls: ["text", "paint", "text"] }).controls, ["text", "paint"]);
  assert.deepEqual(read({ controls: [] }).controls, []);
});

test("columns reach from 1 to 256", () => {
  assert.equal(read({ columns: 1 }).columns, 1);
  assert.equal(read({ columns: 256 }).columns, 256);
  assert.throws(() => read({ columns: 257 }), /from 1 to 256/);
});

for (const [option, values] of Object.entries({
  entity: [undefined, null, "", "light.", "switch.stairs", "light.Stairs", [entity]],
  name: [["a"], NaN, true],
  columns: [0, 1.5, "4", Infinity, NaN],
  serpentine: ["yes", 1],
  controls: ["paint", ["brush"], [null], ["shape"]],
})) {
  test(`a bad ${option} is refused by name`, () => {
    for (const value of values) {
      assert.throws(() => read({ [option]: value }), { message: new RegExp(`^${option} must be`) });
    }
  });
}

test("only the lights of chains and segments are offered", () => {
  const entities = {
    "light.stairs": { platform: "pixel_chain", translation_key: "chain" },
    "light.stairs_group_1": { platform: "pixel_chain", translation_key: "group" },
    "light.other": { platform: "wled", translation_key: "chain" },
  };
  assert.deepEqual(viewLights({ entities }), ["light.stairs"]);
});
