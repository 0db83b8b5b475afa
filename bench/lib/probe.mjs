// Runs inside a measured process: times a loop, and reports to `compare`.
import { performance } from "node:perf_hooks";

const quick = process.env.BENCH_QUICK === "1";
const MAX_WARM_UP_MS = quick ? 40 : 1500;
const BATCH_MS = quick ? 4 : 15;
const BATCHES = quick ? 1 : 5;
const CHECKED_OPERATIONS = 256;

const kept = new Array(256).fill(null);

/** Lets a value escape to the heap, so that the optimiser must make it. `index` is the loop's counter. */
export function keep(index, value) {
  kept[index & 255] = value;
}

/** Hands `figures` (numbers by name) to the parent, with a `check` that must be the same for every contender. */
export function report(figures, check) {
  console.log(JSON.stringify({ figures, check }));
}

/**
 * Reports the nanoseconds of one operation, as the figure `time`. `loop(count)`, which may be asynchronous, performs
 * `count` operations and returns a JSON value that depends on them. `facts` adds to what contenders must agree on.
 * Where an operation has several `steps`, the time is that of one step. Warming up ends when the loop has not got faster
 * for `steadyMs`.
 */
export async function timeLoop(loop, facts = null, steps = 1, steadyMs = 120) {
  const cold = await loop(CHECKED_OPERATIONS);
  async function batch(count) {
    const start = performance.now();
    keep(count, await loop(count));
    return performance.now() - start;
  }

  let count = 16;
  let best = Infinity;
  for (let spent = 0, improvedAt = 0; spent - improvedAt < steadyMs && spent < MAX_WARM_UP_MS;) {
    const elapsed = await batch(count);
    spent += elapsed;
    if (elapsed / count < 0.9 * best) [best, improvedAt] = [elapsed / count, spent];
    count = Math.ceil(count * Math.min(4, BATCH_MS / elapsed));
    if (count >= 2 ** 30) throw new Error("The loop takes no time: the optimiser has dropped its work.");
  }
  const times = [];
  while (times.length < BATCHES) times.push(((await batch(count)) * 1e6) / count / steps);
  report({ time: times.sort((a, b) => a - b)[BATCHES >> 1] }, { cold, facts });
}
