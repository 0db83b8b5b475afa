// Runs a compiled application in this process, on a loopback port.
import { once } from "node:events";
import fs from "node:fs";
import http from "node:http";
import type { AddressInfo } from "node:net";
import path from "node:path";
import { text } from "node:stream/consumers";
import { pathToFileURL } from "node:url";
import { runNode, stdoutOf } from "../support/process.js";
import { root, writeProject } from "../support/scratch.js";
import { Probe, type Limits, type Started } from "./fixtures/probe.js";

export type Start = (probe: Probe, limits: Limits) => Promise<Started>;

const fixture = (name: string) => path.join(import.meta.dirname, "fixtures", name);

/** Writes a project that has the shared beans and one application, as `app.ts`. */
export function writeApplication(file = fixture("node.ts")) {
  const files = { "app.ts": file, "beans.ts": fixture("beans.ts"), "probe.ts": fixture("probe.ts") };
  const sources = Object.entries(files).map(([name, source]) => [name, fs.readFileSync(source)]);
  const plugins = [{ transform: "hairspring/ts-patch", transformProgram: true }];
  return writeProject(Object.fromEntries(sources), { compilerOptions: { plugins } });
}

export async function compile(project: string): Promise<Start> {
  stdoutOf(await runNode(project, [path.join(root, "node_modules/ts-patch/bin/tspc.js")]));
  return (await import(pathToFileURL(path.join(project, "dist/app.js")).href)).start;
}

export interface Sending {
  session?: string;
  method?: string;
  headers?: Record<string, string>;
  agent?: http.Agent;
  /** Sent only once the server has the headers, so that it arrives in events of its own. */
  body?: string;
}

/** `reply` resolves with the whole answer; `request` and `head` are for tests that interfere. */
function open(port: number, url: string, id: string, { session, body, agent, ...given }: Sending = {}) {
  const headers = {
    "x-id": id,
    ...(session && { "x-session": session }),
    ...(body && { expect: "100-continue" }),
    ...given.headers,
  };
  const method = given.method ?? (body ? "POST" : "GET");
  const request = http.request({ host: "127.0.0.1", port, path: url, method, headers, agent: agent ?? false });
  if (body) request.once("continue", () => request.end(body));
  else request.end();
  const head = once(request, "response").then(([response]) => response as http.IncomingMessage);
  const reply = head.then(async (response) => ({
    status: response.statusCode,
    headers: response.headers,
    text: await text(response),
  }));
  reply.catch(() => {});
  return { request, head, reply };
}

export interface Running extends Started {
  probe: Probe;
  port: number;
  open(url: string, id: string, sending?: Sending): ReturnType<typeof open>;
  send(url: string, id: string, sending?: Sending): ReturnType<typeof open>["reply"];
}

export async function withApplication(start: Start, work: (running: Running) => Promise<void>, limits: Limits = {}) {
  const probe = new Probe();
  const started = await start(probe, limits);
  const { server, context } = started;
  await once(server.listen({ port: 0, host: "127.0.0.1", backlog: 2048 }), "listening");
  const { port } = server.address() as AddressInfo;
  // A mark that never comes then ends the process, and fails the file, instead of hanging it.
  server.unref();
  try {
    await work({
      ...started,
      probe,
      port,
      open: (...given) => open(port, ...given),
      send: (...given) => open(port, ...given).reply,
    });
  } finally {
    server.close();
    server.closeAllConnections();
    await context.close();
  }
}
