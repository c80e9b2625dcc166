import assert from "node:assert/strict";
import { test } from "node:test";

import {
  describeCopy,
  describeImport,
} from "../../custom_components/pixel_chain/frontend/library/outcomes.js";
import { translator } from "../../custom_components/pixel_chain/frontend/texts.js";

const text = translator("en");
const flag = { kind: "picture", name: "Flag", saved_as: "Flag (2)", is_new: true };
const day = { kind: "playlist", name: "Day", saved_as: "Day", is_new: true };
const known = (outcome) => ({ ...outcome, is_new: false });
const TAKEN = "The name “Flag” was taken, so the new one is “Flag (2)”.";

test("a copy tells what came along, and under which name", () => {
  assert.deepEqual(describeCopy(text, [flag, day], "Eaves"), [
    "Eaves now has “Day”.",
    "Pictures that came with it: 1.",
    TAKEN,
  ]);
  assert.deepEqual(describeCopy(text, [known(flag)], "Eaves"), [
    "Eaves already has it, as “Flag (2)”.",
  ]);
});

test("an import counts only what is new as added", () => {
  assert.deepEqual(describeImport(text, [flag, flag, day, known(day)]), [
    "Added: 2 pictures · 1 playlist.",
    "Already there: 1 playlist.",
    TAKEN,
  ]);
  assert.deepEqual(describeImport(text, [known(flag)]), ["Nothing new was added."]);
});
