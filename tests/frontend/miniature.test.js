import assert from "node:assert/strict";
import { test } from "node:test";

import { fit, render } from "../../custom_components/pixel_chain/frontend/miniature.js";

const BOX = { width: 200, height: 50 };

function light(kind, width, height, cells = [...Array(width * height).keys()]) {
  const strides = cells.map((cell, at) => [cell - (cells[at - 1] ?? 0), 1]);
  return { length: cells.length, map: { kind, width, height, spread: "auto", strides } };
}

function summary({ look, columns, rows, width, height }) {
  return `${look} ${columns}x${rows} in ${width}x${height}`;
}

test("a short line is dots, and a long one a bar with at most a cell a pixel", () => {
  assert.equal(summary(fit(light("line", 4, 1), BOX, false)), "dots 4x1 in 96x24");
  assert.equal(summary(fit(light("line", 20, 1), BOX, false)), "dots 20x1 in 200x10");
  assert.equal(summary(fit(light("line", 90, 1), BOX, false)), "bars 90x1 in 200x18");
  assert.equal(summary(fit(light("line", 500, 1), BOX, false)), "bars 167x1 in 200x18");
});

test("stairs have a bar for each step, or in a row lie end to end", () => {
  const stairs = light("steps", 3, 2, [0, 1, 3, 4, 5]);
  assert.equal(summary(fit(stairs, BOX, false)), "bars 3x2 in 200x36");
  assert.deepEqual([...fit(stairs, BOX, false).cells], [0, 1, 3, 4, 5]);
  assert.deepEqual([...fit(stairs, BOX, true).cells], [0, 1, 2, 3, 4]);
});

test("a panel keeps square cells, and in a row shows its columns", () => {
  assert.equal(summary(fit(light("panel", 32, 8), BOX, false)), "dots 32x8 in 192x48");
  assert.equal(summary(fit(light("panel", 64, 64), BOX, false)), "screen 32x32 in 50x50");
  assert.deepEqual([...fit(light("panel", 3, 2), BOX, true).cells], [0, 1, 2, 0, 1, 2]);
});

test("the few groups of a large map become dots that can be seen", () => {
  const corners = fit(light("panel", 100, 100, [0, 99, 9999]), BOX, false);
  assert.equal(summary(corners), "dots 10x10 in 50x50");
  assert.deepEqual([...corners.cells], [0, 9, 99]);
});

test("the brightest group of a cell shows, and only what is lit glows", () => {
  const [lamps, glow] = [new Uint8ClampedArray(12), new Uint8ClampedArray(12)];
  const frame = Uint8Array.of(0, 0, 9, 255, 0, 0, 0, 9, 0, 0, 0, 0);
  render(frame, Int32Array.of(0, 0, 0, 2), false, lamps, glow);
  assert.deepEqual([...lamps.slice(0, 8)], [255, 0, 0, 255, 0, 0, 0, 0]);
  assert.deepEqual([lamps[11], glow[3], glow[7], glow[11]], [255, 255, 0, 0]);
});
