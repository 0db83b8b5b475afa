import { once } from "node:events";
import http from "node:http";
import type { AddressInfo } from "node:net";
import { gzipSync } from "node:zlib";
import { httpResource } from "hairspring/resources";
import { createResourceLoader } from "hairspring/wiring/resources";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { GBK_NAME, rejectionOf } from "../config/support.js";

const MODIFIED = new Date("2024-03-05T06:07:08Z");
const routes: Record<string, http.RequestListener> = {
  "/docs/a%20b.txt": (_, response) =>
    response.writeHead(200, { "last-modified": MODIFIED.toUTCString(), "content-length": 5 }).end("hello"),
  "/docs/gbk": (_, response) => response.writeHead(200, { "content-type": "text/plain; charset=GBK" }).end(GBK_NAME),
  "/moved": (_, response) => response.writeHead(302, { location: "/docs/gbk" }).end(),
  "/zipped": (_, response) => response.setHeader("content-encoding", "gzip").end(gzipSync("x".repeat(1000))),
  "/get-only": (request, response) => response.writeHead(request.method === "GET" ? 200 : 405).end("got"),
  "/broken": (_, response) => response.writeHead(500).end("an error page"),
  "/who": (request, response) => response.end(request.headers.authorization),
  "/silent": () => {},
  "/stalls": (_, response) => response.write("start"),
  "/drops": (_, response) => response.write("start", () => response.destroy()),
};
const server = http.createServer((request, response) => {
  const route = routes[request.url!.split("?")[0]!];
  if (route) route(request, response);
  else response.writeHead(404).end("not here");
});
let host = "";
const loader = createResourceLoader([]);
const at = (path: string, timeoutSeconds?: number) => loader.getResource(`http://${host}${path}`, { timeoutSeconds });

test.before(async () => {
  await once(server.listen(0, "127.0.0.1"), "listening");
  host = `127.0.0.1:${(server.address() as AddressInfo).port}`;
});
test.after(() => void server.close().closeAllConnections());

test("content and metadata", async () => {
  const resource = at("/docs/a%20b.txt?v=1");
  assert.equal(
    [resource.filename, await resource.exists(), await resource.text(), await resource.size()],
    ["a b.txt", true, "hello", 5],
  );
  assert.equal(await resource.lastModified(), MODIFIED);
  assert.is(await new Response(resource.stream()).text(), "hello");
  assert.is(await resource.relative("gbk").text(), "名称");
  assert.is(await at("/moved").text(), "名称");
  assert.equal([await at("/zipped").size(), await at("/get-only").exists()], [1000, true]);
  assert.is(await at("/get-only").lastModified(), undefined);
});

test("an error status is an error, and never content", async () => {
  assert.is(await at("/none").exists(), false);
  assert.is((await rejectionOf(at("/none").text())).code, "no-such-resource");
  const broken = at("/broken");
  for (const read of [() => broken.text(), () => broken.exists(), () => broken.stream().getReader().read()]) {
    const { code, message } = await rejectionOf(read());
    assert.equal([code, /status 500/.test(message)], ["resource-unreadable", true]);
  }
  assert.is((await rejectionOf(at("/drops").text())).code, "resource-unreadable");
});

test("a server that is silent, or stalls in the body, times out", async () => {
  const stream = at("/stalls", 0.1).stream();
  const reads = [at("/silent", 0.1).exists(), at("/stalls", 0.1).text(), stream.pipeTo(new WritableStream())];
  for (const error of await Promise.all(reads.map(rejectionOf))) assert.is(error.code, "resource-timeout");
});

test("credentials are sent and never shown, and a relative path stays on the server", async () => {
  const resource = httpResource(`http://ada:p%40ss@${host}/who?token=hunter2`);
  assert.is(await resource.text(), `Basic ${btoa("ada:p@ss")}`);
  assert.is(resource.description, `http://${host}/who`);
  assert.is(resource.relative("//other.invalid/x").description, `http://${host}/other.invalid/x`);
});

test.run();
