import assert from "node:assert/strict";
import { test } from "node:test";

import { makeGrid } from "../../custom_components/pixel_chain/frontend/grids/plan.js";
import { packed } from "../../custom_components/pixel_chain/frontend/painter.js";
import { Brush, withStrokes } from "../../custom_components/pixel_chain/frontend/tools/brush.js";
import { RangeTool } from "../../custom_components/pixel_chain/frontend/tools/range.js";

globalThis.devicePixelRatio = 1;

const ROOM = { width: 400, height: 400, unused: [] };
const at = (column, row = 0) => ({ column, row });

function mapped(kind, width, height, cells, more = {}) {
  const strides = cells.map((cell, index) => [cell - (cells[index - 1] ?? 0), 1]);
  const [count, map] = [cells.length, { kind, width, height, strides }];
  return makeGrid({ ...ROOM, count, map, ranges: [[1, count]], ...more });
}

const panel = (width, height, more) =>
  mapped("panel", width, height, [...Array(width * height).keys()], more);
const line = (count, more) => makeGrid({ ...ROOM, count, ranges: [], ...more });

/** Use a tool once. `colors` has a letter for each light's true colour. */
async function use(grid, kind, from, to, { colors = "", ...settings } = {}) {
  let stroke;
  const bytes = [...colors].flatMap((letter) => [letter.charCodeAt(0), 0, 0, 0, 3]);
  const surface = { paint: (painted) => (stroke = painted), colors: () => Uint8Array.from(bytes) };
  const brush = new Brush(surface, () => {});
  Object.assign(brush, { ranges: [[1, grid.cells.length]], ...settings }).choose(kind);
  brush.use(grid, from, to);
  await Promise.resolve();
  const mark = (cell) => (stroke?.indexes.includes(grid.cells.indexOf(cell)) ? "#" : ".");
  const rows = Array.from({ length: grid.rows }, (_, row) =>
    Array.from({ length: grid.columns }, (_, column) => mark(row * grid.columns + column)).join(""),
  );
  return { ...stroke, picture: rows.join(" "), brush };
}

test("a pen is round, and is cut at a panel's edge", async () => {
  const { picture } = await use(panel(6, 5), "pen", at(1, 2), at(1, 2), { size: 5 });
  assert.equal(picture, "###... ####.. ####.. ####.. ###...");
});

test("on a line, a pen's size runs along the line", async () => {
  const { picture } = await use(line(8, { columns: 4 }), "pen", at(3), at(3), { size: 3 });
  assert.equal(picture, "..## #...");
});

test("a line and a rectangle are shapes on a panel", async () => {
  assert.equal((await use(panel(3, 3), "line", at(2), at(0, 2))).picture, "..# .#. #..");
  assert.equal((await use(panel(3, 3), "rectangle", at(2, 2), at(1, 1))).picture, "... .## .##");
});

test("both are a range on a line, also beyond its last light", async () => {
  for (const kind of ["line", "rectangle"]) {
    const { picture } = await use(line(10, { columns: 4 }), kind, at(2), at(3, 2));
    assert.equal(picture, "..## #### ##..");
  }
});

test("a rectangle on stairs passes the ends of short steps", async () => {
  const stairs = mapped("steps", 3, 3, [0, 1, 2, 3, 6, 7]);
  assert.equal((await use(stairs, "rectangle", at(1), at(2, 2))).picture, ".## ... .#.");
});

test("paint stays inside the picked segment, and off unused lights", async () => {
  const grid = line(6, { columns: 6, unused: [[3, 3]] });
  assert.equal((await use(grid, "line", at(0), at(5), { ranges: [[5, 2]] })).picture, ".#.##.");
});

test("a bucket tells nearly equal colours apart, and does not leak through a diagonal", async () => {
  const { picture } = await use(panel(3, 3), "bucket", at(0), at(0), { colors: "aababaBaa" });
  assert.equal(picture, "##. #.. ...");
});

test("on a line, a bucket follows the wrap and passes unused lights", async () => {
  const grid = line(8, { columns: 4, unused: [[4, 4]] });
  const { picture } = await use(grid, "bucket", at(2), at(2), { colors: "aba.aaba" });
  assert.equal(picture, "..#. ##..");
});

test("on a sparse map, a bucket goes from dot to dot", async () => {
  const grid = mapped("panel", 40, 2, [0, 4, 8, 30, 34]);
  const { indexes } = await use(grid, "bucket", grid.cell(0), grid.cell(0), { colors: "aaaaa" });
  assert.deepEqual(indexes, [0, 1, 2]);
});

test("a gradient covers a line's range, and all of a panel", async () => {
  const ends = { color: "#ff0000", endColor: "#0000ff" };
  const range = await use(line(6, { columns: 6 }), "gradient", at(3), at(1), ends);
  assert.deepEqual(range.indexes, [3, 2, 1]);
  assert.deepEqual(range.colors, ["#ff0000", "#800080", "#0000ff"]);
  const { colors } = await use(panel(1, 5), "gradient", at(0, 1), at(0, 3), ends);
  assert.deepEqual(colors, ["#ff0000", "#ff0000", "#800080", "#0000ff", "#0000ff"]);
});

test("the picker takes colour and brightness, and hands back to the pen", async () => {
  const { brush } = await use(panel(2, 1), "picker", at(1), at(1), { colors: "ab" });
  assert.deepEqual([brush.color, brush.brightness, brush.kind], ["#620000", 3, "pen"]);
});

test("a range's end in a hole is the nearest light", () => {
  const heard = [];
  const stairs = mapped("steps", 3, 2, [0, 3, 4, 5]);
  new RangeTool((...range) => heard.push(range)).use(stairs, at(2), at(0, 1));
  assert.deepEqual(heard, [[3, 1, true]]);
});

test("a ghost lies over a copy of the frame", () => {
  const frame = Uint8Array.of(1, 2, 3, 4, 5, 6);
  const ghost = { indexes: [1], colors: ["#ff000014"], brightness: 51 };
  assert.deepEqual([...withStrokes(frame, [ghost])], [1, 2, 3, 51, 4, 4]);
  assert.equal(frame[3], 4);
});

test("scattered paint is split into actions of 2,048 ranges", () => {
  const placed = Array.from({ length: 2049 }, (_, run) => ({ at: 2 * run + 1, color: "red" }));
  const actions = packed([{ at: 4098, color: "blue" }, ...placed]);
  assert.deepEqual(actions[0].colors, ["red"]);
  assert.deepEqual(actions.slice(1), [{ ranges: "4097-4098", colors: ["red", "blue"] }]);
});

test("every grid fits its box, and finds each light under its own corner", () => {
  for (const width of [140, 334, 1500]) {
    for (const height of [90, 200, 700]) {
      const room = { width, height, serpentine: true, lanes: 3 };
      const grids = [
        ...[1, 2, 7, 31, 300, 1021, 8191].map((count) => line(count, room)),
        line(600, { ...room, columns: 4 }),
        panel(64, 64, room),
        mapped("steps", 10, 30, [...Array(300).keys()], room),
      ];
      for (const grid of grids) {
        const which = `${grid.cells.length} lights in ${width} × ${height}`;
        assert.ok(grid.width < width + 1e-6 && grid.height < height + 1e-6, which);
        const found = (index) => {
          const { x, y } = grid.box(index);
          return grid.index(grid.cellAt(x + 0.1, y + 0.1)) === index;
        };
        assert.ok(grid.shown.every(found), which);
      }
    }
  }
});
