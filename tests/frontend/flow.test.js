import assert from "node:assert/strict";
import { test } from "node:test";

import { Flow, subentryRoute } from "../../custom_components/pixel_chain/frontend/studio/flow.js";

const PAGES = [
  [{ name: "name", required: true }],
  [
    { name: "first", required: true, default: 1 },
    { name: "file", selector: { file: {} } },
  ],
  [{ name: "columns", required: true }],
];

/** Serves a flow of three pages. `open` holds what each unfinished flow has been sent. */
function serve() {
  const server = { open: new Map(), saved: [], started: 0 };
  server.callApi = async (_method, path, body) => {
    const flow_id = body.handler ? String(++server.started) : path.split("/").at(-1);
    const sent = body.handler ? [] : [...server.open.get(flow_id), body];
    server.open.set(flow_id, sent);
    const data_schema = PAGES[sent.length];
    if (data_schema) return { type: "form", flow_id, step_id: `page${sent.length}`, data_schema };
    server.open.delete(flow_id);
    server.saved.push(Object.assign({}, ...sent));
    return { type: "create_entry", flow_id };
  };
  server.fetchWithAuth = async (path) => server.open.delete(path.split("/").at(-1));
  return server;
}

async function open(answers) {
  const server = serve();
  const flow = new Flow(server, subentryRoute("entry", "segment"), answers);
  await flow.open();
  return { server, flow };
}

test("finishing passes the pages that are filled in, and stops at one that is not", async () => {
  const { server, flow } = await open({ name: "Sign" });
  await flow.finish();
  assert.deepEqual([flow.missing, server.saved], [["columns"], []]);
  flow.answers.columns = 8;
  await flow.finish();
  assert.deepEqual(server.saved, [{ name: "Sign", first: 1, columns: 8 }]);
  assert.ok(flow.saved);
});

test("an emptied field does not fall back on its default", async () => {
  const { flow } = await open({ name: "Sign", first: undefined });
  await flow.finish();
  assert.deepEqual(flow.missing, ["first"]);
});

test("going back keeps the answers but no upload, and leaves one flow open", async () => {
  const { server, flow } = await open({ name: "Sign", first: 5, file: "id" });
  await flow.finish();
  await flow.back();
  assert.deepEqual([flow.values, [...server.open.keys()]], [{ first: 5 }, ["2"]]);
});

test("a flow that is closed while it starts is aborted", async () => {
  const server = serve();
  const flow = new Flow(server, subentryRoute("entry", "segment"), {});
  flow.open();
  await Promise.resolve();
  await flow.close();
  assert.deepEqual([server.started, server.open.size], [1, 0]);
});
