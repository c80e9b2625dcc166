import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";

import { fold, TOPICS, translator } from "../../custom_components/pixel_chain/frontend/texts.js";

const FOLDER = new URL("../../custom_components/pixel_chain/frontend/", import.meta.url);
const ENTRIES = TOPICS.flatMap((topic) => Object.entries(topic));
const KEYS = ENTRIES.map(([key]) => key);

test("every file of texts is a topic", () => {
  assert.equal(TOPICS.length, readdirSync(new URL("texts", FOLDER)).length);
});

test("no two topics have the same key", () => {
  const twice = KEYS.filter((key, at) => KEYS.indexOf(key) !== at);
  assert.deepEqual(twice, []);
});

test("every text has both languages, with the same placeholders", () => {
  const placeholders = (words) => (words.match(/\{\w+\}/g) ?? []).sort();
  for (const [key, versions] of ENTRIES) {
    assert.equal(versions.filter(Boolean).length, 2, key);
    assert.deepEqual(placeholders(versions[1]), placeholders(versions[0]), key);
  }
});

test("every key that the code names has words", () => {
  const named = readdirSync(FOLDER, { recursive: true })
    .filter((path) => path.endsWith(".js"))
    .flatMap((path) => [
      ...readFileSync(new URL(path, FOLDER), "utf8").matchAll(/\btext\("(\w+)"/g),
    ])
    .map(([, key]) => key);
  assert.ok(named.length > 20);
  const missing = named.filter((key) => !KEYS.includes(key));
  assert.deepEqual(missing, []);
});

test("a language without texts gets English words and its own numbers", () => {
  assert.equal(translator("zh-Hans")("percent", { number: 1500 }), "1,500%");
  assert.equal(translator("zh-Hans")("power", { name: "$& {name}" }), "$& {name}的开关");
  assert.equal(translator("de")("power", { name: 1500 }), "Power of 1.500");
});

test("names are the same exactly if they are to the integration", () => {
  assert.equal(fold("  Ｍy Flag "), "my flag");
  assert.equal(fold("Straße"), fold("STRASSE"));
  assert.equal(fold("Φως"), fold("φωσ"));
  assert.notEqual(fold("My  flag"), fold("My flag"));
});
