import assert from "node:assert/strict";
import { test } from "node:test";

import { changed } from "../../custom_components/pixel_chain/frontend/look.js";
import * as data from "../../custom_components/pixel_chain/frontend/pictures/data.js";
import * as signs from "../../custom_components/pixel_chain/frontend/signs.js";
import { summarize } from "../../custom_components/pixel_chain/frontend/summary.js";
import { translator } from "../../custom_components/pixel_chain/frontend/texts.js";

const text = translator("en");
const hass = {
  language: "en",
  states: { "timer.tea": { entity_id: "timer.tea", attributes: { friendly_name: "Tea" } } },
  formatEntityAttributeValue: (_state, _name, value) => value.toUpperCase(),
};
const showing = (effect, target) => ({
  state: { attributes: { effect } },
  target,
  tint: { hex: "#ff0000" },
});

test("a form opens with what the light shows, in its colour", () => {
  const view = showing("value", { display: { value: { source: "timer.tea", label: "Tea" } } });
  const fields = { source: "timer.tea", label: "Tea", color: "#ff0000" };
  assert.deepEqual(signs.shownFields(view, "value"), fields);
  assert.equal(signs.shownFields(view, "gauge"), undefined);
  assert.equal(signs.shownFields(showing("clock", view.target), "clock"), undefined);
  assert.equal(signs.shownFields(showing("playlist: Sign", view.target), "value"), undefined);
});

test("letters that are cut out stay so", () => {
  const view = showing("text", { display: { text: { text: "Hi", cut_out: true } } });
  const fields = { text: "Hi", color: "#000000", background: "#ff0000" };
  assert.deepEqual(signs.shownFields(view, "text"), fields);
});

test("a gauge that follows its timer opens too, but one that was only tried does not", () => {
  const fields = { source: "timer.tea", while_active: true };
  const tried = { id: "studio", effect: "gauge" };
  const over = (...notifications) => signs.shownFields(showing("fire", { notifications }), "gauge");
  assert.deepEqual(over({ id: "timer.tea", effect: "gauge", fields }, tried), fields);
  assert.equal(over(tried), undefined);
});

test("another entity keeps the style, but not the range", () => {
  const before = { source: "sensor.oven", attribute: "heat", min: 0, max: 250, style: "dot" };
  const after = changed(before, signs.withSource("timer.tea"));
  assert.deepEqual(after, { source: "timer.tea", style: "dot" });
});

test("a suggested name replaces no picture, and is not too long", () => {
  const suggest = (kind, fields, taken = []) => signs.suggestName(hass, text, kind, fields, taken);
  assert.equal(suggest("clock", {}), "Time");
  assert.equal(suggest("clock", { style: "date" }), "Date");
  assert.equal(suggest("gauge", { source: "timer.tea", style: "dot" }), "Tea gauge");
  assert.equal(suggest("value", { source: "timer.tea" }, ["TEA", "tea (2)"]), "Tea (3)");
  assert.ok(suggest("value", { source: `sensor.${"x".repeat(200)}` }).length <= 100);
});

test("a summary names the entity, if the user may see it", () => {
  const summary = (attributes) => summarize(hass, { state: "on", attributes });
  assert.deepEqual(summary({ effect: "gauge", gauge: "timer.tea" }), ["GAUGE · Tea"]);
  assert.deepEqual(summary({ effect: "value", value: "sensor.secret" }), ["VALUE"]);
  assert.deepEqual(summary({ effect: "clock", clock: "time" }), ["CLOCK"]);
});

test("a picture keeps its gauge when its colours are edited", () => {
  const gauge = { source: "timer.tea", style: "dot" };
  const groups = [{ count: 3, color: "#ffffff", brightness: 255, effect: "gauge" }];
  const sketch = data.sketchOf({ groups, gauge }, 3);
  const [layer] = data.layersOf(sketch);
  const edited = data.withLook(sketch, layer, {
    effect: "gauge",
    brightness: 255,
    colors: ["#00ff00"],
  });
  assert.deepEqual(data.dataOf(edited), { groups, gauge, colors: ["#00ff00"] });
});
