// What a request scope must do under every framework.
import { once } from "node:events";
import http from "node:http";
import net from "node:net";
import { setImmediate as nextTurn } from "node:timers/promises";
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { withApplication, type Running, type Start } from "./harness.js";

const json = (word: string) => ({ body: JSON.stringify({ word }), headers: { "content-type": "application/json" } });

const upload = (size: number) => ({
  body: `--b\r\nContent-Disposition: form-data; name="file"; filename="a.txt"\r\n\r\n${"*".repeat(size)}\r\n--b--\r\n`,
  headers: { "content-type": "multipart/form-data; boundary=b" },
});

/** Sends a request, and drops its connection while it is held. Resolves well after the server has noticed. */
export async function leaveDuring({ open, probe, server }: Running, url: string, id: string) {
  const connected = once(server, "connection");
  const { request } = open(url, id);
  const [socket] = await connected;
  await probe.until(`holding ${id}`);
  request.destroy();
  await new Promise((resolve) => socket.once("close", resolve));
  for (let turn = 0; turn < 5; turn++) await nextTurn();
}

/** Gives `check`, which adds a test, and `run`. */
export function requestScopeSuite(name: string, start: Start, { pipelining = true } = {}) {
  const test = suite(name);
  const check = (title: string, work: (running: Running) => Promise<void>) =>
    test(title, () => withApplication(start, work));

  check("the request and the response are injected, and the scope closes once", async ({ send, probe }) => {
    const { text, headers } = await send("/do/who", "a");
    assert.equal([text, headers["x-seen"]], ["a", "yes"]);
    await probe.until("closed a");
    await send("/do/who", "b", { method: "HEAD" });
    await probe.until("closed b");
    assert.equal([probe.marks, probe.errors], [["closed a", "closed b"], []]);
  });

  check("1,000 requests at once see only their own beans", async ({ send, probe }) => {
    const ids = Array.from({ length: 1000 }, (_, index) => `r${index}`);
    const replies = ids.map((id) => send("/do/hold", id));
    await Promise.all(ids.map((id) => probe.until(`holding ${id}`)));
    assert.is(probe.marks.length, 1000);
    for (const id of ids.toReversed()) probe.mark(`release ${id}`);
    assert.equal(
      (await Promise.all(replies)).map(({ text }) => text),
      ids,
    );
    await Promise.all(ids.map((id) => probe.until(`closed ${id}`)));
  });

  check("the scope survives body parsing and uploads, on connections that are reused", async ({ send }) => {
    const agent = new http.Agent({ keepAlive: true, maxSockets: 3 });
    const sizes = Array.from({ length: 12 }, (_, index) => 1 + index * 30_000);
    await Promise.all(
      sizes.map(async (size) => {
        assert.is((await send("/json", `j${size}`, { ...json(`w${size}`), agent })).text, `j${size} w${size}`);
        assert.is((await send("/upload", `u${size}`, { ...upload(size), agent })).text, `u${size} ${size}`);
      }),
    );
    agent.destroy();
  });

  check("the scope closes when the handler fails", async ({ send, probe }) => {
    assert.is((await send("/do/explode", "a")).status, 500);
    await probe.until("closed a");
  });

  check("a handler keeps its scope until it returns, though its client has left", async (running) => {
    await leaveDuring(running, "/do/hold", "a");
    running.probe.mark("release a");
    await running.probe.until("closed a");
    assert.equal(running.probe.marks.slice(-2), ["a saw a", "closed a"]);
  });

  check("work that no handler waits for gets an error once the client has left", async (running) => {
    await leaveDuring(running, "/detached/hold", "a");
    await running.probe.until("closed a");
    await nextTurn();
    running.probe.mark("release a");
    await running.probe.until("a saw scope-inactive");
  });

  if (pipelining)
    check("the scopes of pipelined requests close with their connection", async ({ port, probe }) => {
      const ids = Array.from({ length: 15 }, (_, index) => `p${index}`);
      const socket = net.connect(port, "127.0.0.1");
      socket.write(ids.map((id) => `GET /detached/hold HTTP/1.1\r\nHost: localhost\r\nx-id: ${id}\r\n\r\n`).join(""));
      await Promise.all(ids.map((id) => probe.until(`holding ${id}`)));
      socket.destroy();
      await Promise.all(ids.map((id) => probe.until(`closed ${id}`)));
    });

  check("a streamed response keeps its scope to the end", async ({ open, probe }) => {
    const [whole, dropped] = [open("/stream/hold", "a"), open("/stream/hold", "b")];
    await Promise.all([whole.head, dropped.head, probe.until("holding a"), probe.until("holding b")]);
    dropped.request.destroy();
    probe.mark("release b");
    await probe.until("closed b");
    assert.not(probe.marks.includes("closed a"));
    probe.mark("release a");
    assert.is((await whole.reply).text, "a a");
    await probe.until("closed a");
  });

  check("a bean that fails to close is reported, and the client has its answer", async ({ send, probe }) => {
    assert.is((await send("/do/spoil,who", "a")).text, "a");
    await probe.until("error 1");
    assert.is((probe.errors[0] as AggregateError).errors[0].message, "cannot close");
  });

  check("each session has its own beans", async ({ send }) => {
    await send("/do/add", "a", { session: "one" });
    await send("/do/add", "b", { session: "two" });
    assert.is((await send("/do/add", "c", { session: "one" })).text, "a,c");
    assert.is((await send("/do/list", "d", { session: "two" })).text, "b");
    assert.is((await send("/do/list", "e")).status, 500);
  });

  check("a request whose session id cannot be read fails before its handler", async ({ send, probe }) => {
    assert.is((await send("/do/who", "a", { session: "forged" })).status, 500);
    assert.not(probe.marks.includes("closed a"));
  });

  check("the locale is the request's own", async ({ send }) => {
    assert.is((await send("/do/locale", "a", { headers: { "accept-language": "de" } })).text, "de");
    assert.is((await send("/do/locale", "b")).text, "undefined");
  });

  check("after the context has closed, a request fails", async ({ send, context }) => {
    await context.close();
    assert.is((await send("/do/who", "a")).status, 500);
  });

  return { check, run: test.run };
}
