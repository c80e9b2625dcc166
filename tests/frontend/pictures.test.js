// A picture's data on its way through the editor, and a playlist's entries.

import assert from "node:assert/strict";
import { test } from "node:test";

import {
  channelsOf,
  dataOf,
  layersOf,
  lookOf,
  painted,
  sketchOf,
  withLook,
} from "../../custom_components/pixel_chain/frontend/pictures/data.js";
import {
  duration,
  firstShown,
  moved,
} from "../../custom_components/pixel_chain/frontend/pictures/entries.js";

const WARM = { color: "2700K", brightness: 40 };
const COMET = { color: "#ffffff", brightness: 200, effect: "comet" };
const SIGN = { color: "#ff0000", brightness: 255, effect: "text", segment: "Sign" };
const DATA = {
  version: 1,
  speed: 50,
  palette: "Reef",
  colors: ["#0000ff", "#00ff00"],
  groups: [
    { count: 2, ...WARM },
    { count: 1, color: "off" },
    { count: 2, ...COMET },
    { count: 1, ...COMET, brightness: 100 },
    { count: 2, ...SIGN },
  ],
  segments: { Sign: { speed: 100, palette: "default", text: "Hi", lettering: { bits: "x" } } },
};
const SKETCH = sketchOf(DATA, 8);

test("untouched data comes back whole", () => {
  assert.deepEqual(dataOf(SKETCH), DATA);
});

test("a picture of another length is cut or filled as the light shows it", () => {
  assert.deepEqual(dataOf(sketchOf(DATA, 1)).groups, [{ count: 1, ...WARM }]);
  assert.deepEqual(dataOf(sketchOf(DATA, 10)).groups.at(-1), { count: 2, color: "off" });
  const plain = { groups: [{ count: 2, ...WARM }] };
  assert.deepEqual(dataOf(sketchOf(plain, 5)).groups, [{ count: 5, ...WARM }]);
});

test("a stroke changes only its groups, and leaves the earlier sketch", () => {
  const stroke = { indexes: [1, 3], colors: ["#000000", "#0000ff"], brightness: 9 };
  const { groups, ...rest } = dataOf(painted(SKETCH, stroke));
  assert.deepEqual(groups.slice(0, 4), [
    { count: 1, ...WARM },
    { count: 2, color: "off" },
    { count: 1, color: "#0000ff", brightness: 9 },
    { count: 1, ...COMET },
  ]);
  assert.deepEqual({ ...rest, groups: DATA.groups }, DATA);
  assert.deepEqual(dataOf(SKETCH), DATA);
});

test("each effect is a look that `play` would take", () => {
  assert.deepEqual(
    layersOf(SKETCH).map((layer) => lookOf(SKETCH, layer)),
    [
      { effect: "comet", speed: 50, palette: "Reef", brightness: 200 },
      { effect: "text", speed: 100, color: "#ff0000", brightness: 255 },
    ],
  );
});

test("a changed field keeps the palette's colours, the lettering and the shading", () => {
  const [comet, sign] = layersOf(SKETCH);
  const dimmed = withLook(SKETCH, comet, { ...lookOf(SKETCH, comet), brightness: 100, speed: 20 });
  const data = dataOf(withLook(dimmed, sign, { ...lookOf(SKETCH, sign), mirror: true }));
  assert.deepEqual(data, {
    ...DATA,
    speed: 20,
    groups: DATA.groups
      .with(2, { count: 2, ...COMET, brightness: 100 })
      .with(3, { count: 1, ...COMET, brightness: 50 }),
    segments: { Sign: { ...DATA.segments.Sign, mirror: true } },
  });
});

test("another palette drops the old one's colours, and no colour is white", () => {
  const [comet, sign] = layersOf(SKETCH);
  const { tuning } = withLook(SKETCH, comet, { ...lookOf(SKETCH, comet), palette: "ocean" });
  assert.deepEqual(tuning, { version: 1, speed: 50, palette: "ocean" });
  const { groups } = withLook(SKETCH, sign, { ...lookOf(SKETCH, sign), color: undefined });
  assert.equal(groups[7].color, "#ffffff");
});

test("a group's channels", () => {
  assert.deepEqual(channelsOf({ color: "#01020304", brightness: 5 }), [1, 2, 3, 4, 5]);
  assert.deepEqual(channelsOf({ color: "#ff8000" }), [255, 128, 0, 0, 255]);
  assert.deepEqual(channelsOf({ color: "off" }), [0, 0, 0, 0, 0]);
});

test("entries move, but not past the ends", () => {
  assert.deepEqual(moved(["a", "b", "c"], 2, 1), ["a", "c", "b"]);
  assert.deepEqual(moved(["a", "b"], 0, -1), ["a", "b"]);
  assert.deepEqual(moved(["a", "b"], 1, 2), ["a", "b"]);
});

test("the playing entry is always among those shown", () => {
  assert.deepEqual(
    [null, 0, 1, 2, 9].map((playing) => firstShown(10, playing, 6)),
    [0, 0, 0, 1, 4],
  );
  assert.equal(firstShown(3, 2, 6), 0);
});

test("a duration takes the unit that suits it", () => {
  assert.deepEqual(
    [90, 150, 86400].map((seconds) => duration(seconds, "en")),
    ["90 sec", "2.5 min", "24 hr"],
  );
});
