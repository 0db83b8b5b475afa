// The worker that runs one program.
import { format } from "node-inspect-extracted";
import initSqlJs from "sql.js";
import type { Job, RunEvent } from "./protocol.js";
import { trackTimers } from "./timers.js";

const LIMITS = { lines: 1000, characters: 200_000 };
const AsyncFunction = (async () => {}).constructor as new (code: string) => () => Promise<void>;

/** The frames of a stack would point into the bundle, which the user never sees. */
function brief(value: unknown): unknown {
  if (!(value instanceof Error)) return value;
  return "code" in value ? `${value} (code ${format("%j", value.code)})` : String(value);
}

function startSqlite(module: WebAssembly.Module): Promise<unknown> {
  return initSqlJs({
    instantiateWasm(imports, receive) {
      const instance = new WebAssembly.Instance(module, imports);
      receive(instance);
      return instance.exports;
    },
  });
}

function run({ code, sqlite }: Job<WebAssembly.Module>, send: (event: RunEvent) => void): void {
  let [lines, characters, isOver] = [0, 0, false];
  const end = (kind: "failed" | "stopped", text: string): void => {
    if (!isOver) send({ kind, text: text.slice(0, LIMITS.characters) });
    isOver = true;
  };
  const printer = (kind: "log" | "warn" | "error") => {
    return (...values: unknown[]): void => {
      if (isOver) return;
      const text = format(...values.map(brief));
      send({ kind, text: text.slice(0, LIMITS.characters - characters) });
      characters += text.length;
      if (++lines >= LIMITS.lines || characters >= LIMITS.characters) end("stopped", "Stopped: it printed too much.");
    };
  };
  const fail = (error: unknown): void => end("failed", format("Uncaught", brief(error)));

  const [log, warn, error] = [printer("log"), printer("warn"), printer("error")];
  const assert = (holds: unknown, ...values: unknown[]): unknown => holds || error("Assertion failed", ...values);
  Object.assign(console, {
    log,
    info: log,
    debug: log,
    dir: log,
    table: log,
    group: log,
    trace: log,
    warn,
    error,
    assert,
  });
  Object.assign(globalThis, { initSqlJs: () => startSqlite(sqlite!) });
  for (const name of ["dispose", "asyncDispose"]) {
    if (!(name in Symbol)) Object.assign(Symbol, { [name]: Symbol(`Symbol.${name}`) });
  }
  addEventListener("error", (event) => (event.preventDefault(), fail(event.error)));
  addEventListener("unhandledrejection", (event) => (event.preventDefault(), fail(event.reason)));

  const whenIdle = trackTimers();
  Promise.resolve()
    .then(() => new AsyncFunction(`"use strict";\n${code}`)())
    .then(() => whenIdle(() => isOver || send({ kind: "finished" })), fail);
}

addEventListener(
  "message",
  ({ data, ports: [port] }: MessageEvent<Job<WebAssembly.Module>>) => run(data, port!.postMessage.bind(port)),
  {
    once: true,
  },
);
