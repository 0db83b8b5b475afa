import * as assert from "uvu/assert";
import { leaveDuring, requestScopeSuite } from "../../test/http/suite.js";
import { compileWithFrameworks } from "./install.js";

const { check, run } = requestScopeSuite("Fastify", await compileWithFrameworks("fastify.ts"));

check("app.inject opens and closes a scope", async ({ inject, probe }) => {
  assert.is(await inject!("/do/who", "a"), "a");
  await probe.until("closed a");
});

check("an onResponse hook still has the beans, after the asynchronous hook of a plugin", async ({ send, probe }) => {
  await send("/hooked", "a");
  await probe.until("closed a");
  assert.equal(probe.marks, ["onResponse a", "closed a"]);
});

check("a piped body keeps its scope until it has stopped, though its client has left", async (running) => {
  await leaveDuring(running, "/stream/hold", "a");
  running.probe.mark("release a");
  await running.probe.until("closed a");
  assert.equal(running.probe.marks.slice(-2), ["a saw a", "closed a"]);
});

run();
