import assert from "node:assert/strict";
import { test } from "node:test";

import { mentions } from "../../custom_components/pixel_chain/frontend/library/automations.js";

test("an automation mentions a picture only by its whole name", () => {
  const shows = (effect, name) =>
    mentions({ alias: "Flag", actions: [{ data: { effect } }] }, { kind: "picture", name });
  assert.ok(shows("picture: flag", "Flag"));
  assert.ok(shows('{{ "picture: {x}" }}', "{x}"));
  assert.ok(!shows("picture: Flag 2", "Flag"));
  assert.ok(!shows("playlist: Flag", "Flag"));
});
