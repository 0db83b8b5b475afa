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
requestScopeSuite("Hono on Node", start).run();
