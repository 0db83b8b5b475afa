import * as assert from "uvu/assert";
import type { Start } from "../../test/http/harness.js";
import { requestScopeSuite } from "../../test/http/suite.js";
import { compileWithFrameworks } from "./install.js";

const start = await compileWithFrameworks("hono.ts");
const startFetchOnly: Start = (probe, limits) => start(probe, Object.assign({ fetchOnly: true }, limits));

// First, because the Node adapter then replaces the global Request and Response for good.
// It gives no signal to a pipelined request whose connection is lost.
const { check, run } = requestScopeSuite("Hono, given only fetch", startFetchOnly, { pipelining: false });

check("app.request opens a scope, which is closed when the body has been read", async ({ inject, probe }) => {
  assert.equal([await inject!("/do/who", "a"), probe.marks], ["a", ["closed a"]]);
});

check("the scope closes when the body fails", async ({ inject, probe }) => {
  assert.equal([await inject!("/broken", "a").catch(String), probe.marks], ["Error: a", ["closed a"]]);
});

run();

const onNode = requestScopeSuite("Hono on Node", start);

onNode.check("a body is pulled in its scope, also through an outer middleware's pipe", async ({ send }) => {
  for (const url of ["/pulled/plain", "/pulled/piped"]) assert.ok((await send(url, "a")).text === "a".repeat(1e6), url);
});

onNode.check("a text keeps its Content-Length", async ({ send }) => {
  assert.is((await send("/do/who", "abc")).headers["content-length"], "3");
});

onNode.run();
