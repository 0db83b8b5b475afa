import { Agent } from "node:http";
import { mock } from "node:test";
import { setImmediate as nextTurn } from "node:timers/promises";
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { closeServer, requestScope } from "../../runtime/http/index.js";
import { compile, withApplication, writeApplication, type Running } from "./harness.js";
import type { Limits } from "./fixtures/probe.js";
import { requestScopeSuite } from "./suite.js";

const start = await compile(writeApplication());
const { check, run } = requestScopeSuite("node:http", start);

check("a handler's error goes to onError, and not to the client", async ({ send, probe }) => {
  const { text, headers } = await send("/do/explode", "a");
  assert.equal([text, headers["x-seen"], String(probe.errors)], ["", undefined, "Error: a cannot explode"]);
});

check("a response that fails halfway is cut off", async ({ send, probe }) => {
  assert.is(await send("/stream/explode", "a").catch((error) => error.code), "ECONNRESET");
  await probe.until("closed a");
});

check("closeServer lets a running request end, though its connection is kept alive", async (running) => {
  const { send, probe, server } = running;
  server.keepAliveTimeout = 0;
  const reply = send("/do/hold", "a", { agent: new Agent({ keepAlive: true }) });
  await probe.until("holding a");
  const closed = closeServer(server, { graceSeconds: Infinity });
  assert.is(await send("/do/who", "b").catch((error) => error.code), "ECONNREFUSED");
  probe.mark("release a");
  assert.is((await reply).text, "a");
  await closed;
});

check("closeServer cuts off what outlasts the grace", async ({ send, probe, server }) => {
  const outcome = send("/do/hold", "a").catch((error) => error.code);
  await probe.until("holding a");
  await closeServer(server, { graceSeconds: 0 });
  assert.is(await outcome, "ECONNRESET");
  probe.mark("release a");
  await probe.until("closed a");
});

run();

const test = suite("sessions");

interface InSessions extends Running {
  /** Resolves once the request has left its session. */
  act(session: string, steps: string, id: string): Promise<string>;
  closedSessions(): string[];
}

function checkSessions(title: string, limits: Limits, work: (running: InSessions) => Promise<void>) {
  const extend = (running: Running): InSessions => ({
    ...running,
    async act(session, steps, id) {
      const { text } = await running.send(`/do/who,${steps}`, id, { session });
      await running.probe.until(`closed ${id}`);
      await nextTurn();
      return text;
    },
    closedSessions: () => running.probe.marks.flatMap((mark) => /^closed session (.*)/.exec(mark)?.[1] ?? []),
  });
  test(title, () => withApplication(start, (running) => work(extend(running)), limits));
}

test.after.each(() => mock.timers.reset());

checkSessions("an idle session expires, and a request renews it", { idleSeconds: 60 }, async (running) => {
  const { act, closedSessions } = running;
  mock.timers.enable({ apis: ["setTimeout", "Date"] });
  await act("one", "add", "a");
  await act("two", "add", "b");
  mock.timers.tick(59_000);
  await act("one", "add", "c");
  mock.timers.tick(1000);
  assert.equal(closedSessions(), ["two"]);
  mock.timers.tick(59_000);
  assert.equal(closedSessions(), ["two", "one"]);
  assert.is(await act("one", "add", "d"), "d");
});

checkSessions("a session expires though no timer has fired", { idleSeconds: 600 }, async ({ act }) => {
  mock.timers.enable({ apis: ["Date"] });
  await act("one", "add", "a");
  mock.timers.tick(600_000);
  assert.is(await act("one", "add", "b"), "b");
});

checkSessions("the session idle for longest makes room", { maxSessions: 2 }, async ({ act, closedSessions }) => {
  await act("one", "add", "a");
  await act("two", "add", "b");
  await act("one", "add", "c");
  await act("three", "add", "d");
  assert.equal(closedSessions(), ["two"]);
  assert.is(await act("one", "list", "e"), "a,c");
});

checkSessions("a session without beans takes no room", { maxSessions: 1, idleSeconds: Infinity }, async ({ act }) => {
  await act("one", "add", "a");
  for (const visitor of ["x", "y", "z"]) await act(visitor, "who", visitor);
  assert.is(await act("one", "list", "b"), "a");
});

checkSessions("a running request keeps its session", { maxSessions: 1, idleSeconds: 1 }, async ({ act, probe }) => {
  mock.timers.enable({ apis: ["setTimeout", "Date"] });
  const held = act("one", "add,hold,list", "a");
  await probe.until("holding a");
  await act("one", "add", "b");
  await act("two", "add", "c");
  await act("three", "add", "d");
  mock.timers.tick(5000);
  probe.mark("release a");
  assert.is(await held, "a,b");
});

checkSessions("an invalidated session ends with its last request", {}, async ({ act, probe, closedSessions }) => {
  const held = act("one", "add,hold,logout,list", "a");
  await probe.until("holding a");
  await act("one", "logout", "b");
  assert.equal([await act("one", "add", "c"), closedSessions()], ["c", []]);
  probe.mark("release a");
  assert.equal([await held, closedSessions()], ["a", ["one"]]);
  assert.is(await act("one", "list", "d"), "c");
});

checkSessions("closing the context closes its sessions", {}, async ({ act, context, closedSessions }) => {
  await act("one", "add", "a");
  await context.close();
  assert.equal(closedSessions(), ["one"]);
});

checkSessions("wrong arguments are refused at once", {}, async ({ context, server }) => {
  const listen = (given: any, session?: any) => () => requestScope(given, () => {}, { session });
  const id = () => "one";
  assert.throws(listen(Promise.resolve(context)), /Await createContext first/);
  assert.throws(listen(context, {}), /session\.id must be a function/);
  assert.throws(listen(context, { id, idleSeconds: NaN }), /idleSeconds must be a number above 0/);
  assert.throws(listen(context, { id, maxSessions: 0 }), /maxSessions must be a whole number above 0/);
  assert.throws(() => (requestScope as any)(context), /hairspring\/http\/express/);
  assert.match(await closeServer(server, { graceSeconds: -1 }).catch(String), /graceSeconds must be/);
});

test.run();
