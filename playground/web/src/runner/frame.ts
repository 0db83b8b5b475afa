// Runs in a sandboxed frame. The worker inherits its lack of an origin, and its policy that forbids the network.
import type { Job } from "./protocol.js";

declare const PROGRAM_WORKER: string;

const script = URL.createObjectURL(new Blob([PROGRAM_WORKER], { type: "text/javascript" }));
/** Compiled once: that takes longer than most programs do. */
let sqlite: WebAssembly.Module | undefined;
let running: Worker | undefined;
let spare = new Worker(script);

// Any message ends the program that is running; a job starts the next one.
addEventListener("message", ({ source, data, ports }: MessageEvent<Job | null>) => {
  if (source !== parent) return;
  running?.terminate();
  if (!data) return;
  running = spare;
  const job: Job<WebAssembly.Module> = {
    ...data,
    sqlite: data.sqlite && (sqlite ??= new WebAssembly.Module(data.sqlite)),
  };
  running.postMessage(job, [...ports]);
  spare = new Worker(script);
});
