// Preloaded into a watcher: answers NAME.request with the size of the live heap in NAME.heap.
import fs from "node:fs";

const schedule = globalThis.setTimeout;

fs.watch(".", { persistent: false }, (_event, name) => {
  if (!name?.endsWith(".request")) return;
  // The second collection waits for the buffers that the first one frees.
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, external } = process.memoryUsage();
  fs.writeFileSync(name.replace(/request$/, "heap"), String(heapUsed + external));
});

// tsc waits 250 ms for further changes, which over these edits would add up to a minute.
globalThis.setTimeout = (work, delay, ...rest) => schedule(work, delay === 250 ? 10 : delay, ...rest);
