import assert from "node:assert/strict";
import { test } from "node:test";

import { found, sectionsOf } from "../../custom_components/pixel_chain/frontend/gallery.js";
import {
  asAdjustment,
  changed,
  hexOf,
  honours,
  onlyColoring,
  startingLook,
} from "../../custom_components/pixel_chain/frontend/look.js";

const CATALOG = {
  fire: { picture: "", category: "nature", takes_color: false, takes_background: false },
  campfire: { picture: "", category: "nature" },
  tm1912_cycle: { picture: "", category: "cycles", takes_palette: false },
  tm1913_cycle: { picture: "", category: "cycles", takes_palette: false },
};
const FIELDS = ["color", "colors", "palette", "background", "speed", "brightness", "newcomer"];

test("an effect is offered the fields that it honours, and any new one", () => {
  const offered = (/** @type {string} */ effect, dimmer = false) =>
    FIELDS.filter((field) => honours(CATALOG, effect, field, dimmer)).join(" ");
  assert.equal(offered("fire"), "color colors palette speed brightness newcomer");
  assert.equal(offered("tm1912_cycle"), "color background speed brightness newcomer");
  assert.equal(offered("fire", true), "speed brightness newcomer");
  assert.equal(offered("picture: Flag"), "speed brightness");
  assert.equal(offered("text"), "color background speed brightness");
  assert.equal(offered(""), "brightness");
});

test("a colour, a palette and given colours replace each other, and nothing else", () => {
  let look = changed({ effect: "fire", mirror: true }, onlyColoring({ palette: "ocean" }));
  look = changed(look, onlyColoring({ color: "#ff0000" }));
  assert.deepEqual(look, { effect: "fire", mirror: true, color: "#ff0000", palette: "default" });
  look = changed(look, onlyColoring({ colors: ["#0000ff"] }));
  assert.deepEqual(look, { effect: "fire", mirror: true, colors: ["#0000ff"] });
  look = changed(look, onlyColoring({ palette: "lava" }));
  assert.deepEqual(look, { effect: "fire", mirror: true, palette: "lava" });
});

test("an adjustment names what it clears", () => {
  const palette = asAdjustment(onlyColoring({ palette: "lava" }));
  assert.deepEqual(palette, { color: "#ffffff", palette: "lava" });
  assert.deepEqual(asAdjustment({ background: undefined }), { background: "#000000" });
  assert.deepEqual(asAdjustment({ speed: 0 }), { speed: 0 });
});

test("a tile starts its effect at the light's speed, but never held", () => {
  assert.equal(startingLook("fire", { speed: 40, size: 100 }, {}).speed, 40);
  assert.deepEqual(startingLook("fire", { speed: 0, size: 50 }, {}), { effect: "fire", size: 50 });
});

test("a colour is shown in hex, whatever its form", () => {
  const colors = ["#ff8000", [255, 128, 0], [200, 0, 0, 100], "#c8000064"];
  assert.deepEqual(colors.map(hexOf), ["#ff8000", "#ff8000", "#ff6464", "#ff6464"]);
});

const SECTIONS = sectionsOf(
  [
    { value: "tm1913_cycle", name: "TM1913 循环" },
    { value: "campfire", name: "篝火 Campfire" },
    { value: "fire", name: "火" },
    { value: "tm1912_cycle", name: "TM1912 循环" },
  ],
  CATALOG,
  (category) => (category === "nature" ? "自然" : "芯片"),
  "This chip",
);

test("sections follow the list, with a chip's own cycle apart", () => {
  const sizes = SECTIONS.map(({ title, choices }) => `${title} ${choices.length}`);
  assert.deepEqual(sizes, ["This chip 1", "自然 2", "芯片 1"]);
});

test("a search finds translated names, the actions' names and categories, the best first", () => {
  const values = (/** @type {string} */ words) => found(SECTIONS, words).map(({ value }) => value);
  assert.deepEqual(values("火"), ["fire", "campfire"]);
  assert.deepEqual(values(" ＣＹＣＬＥ  13"), ["tm1913_cycle"]);
  assert.deepEqual(values("自然"), ["campfire", "fire"]);
  assert.deepEqual(values("snow"), []);
  assert.equal(values("").length, 4);
});
