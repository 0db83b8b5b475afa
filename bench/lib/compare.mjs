// Measures contenders against each other: fresh processes, interleaved, with their results checked equal.
import { spawnSync } from "node:child_process";
import path from "node:path";
import { isDeepStrictEqual } from "node:util";
import { quick, selected } from "./settings.mjs";

/** Runs Node to its end and returns what it printed. Throws, with its output, if it fails. */
export function runNode(args, { cwd, env } = {}) {
  const { status, signal, stdout, stderr, error } = spawnSync(process.execPath, args, {
    cwd,
    env: { ...process.env, NODE_ENV: "production", BENCH_QUICK: quick ? "1" : "0", ...env },
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  if (status === 0) return stdout;
  // An uncaught error prints its line, which in a minified bundle is the whole program.
  const output = `${stdout}${stderr}`.replace(/^(.{400}).+$/gm, "$1...");
  throw new Error(`node ${args.join(" ")} ended with ${error?.message ?? signal ?? status}:\n${output}`);
}

function sampleOf({ name, args, cwd, env }) {
  const last = runNode(args, { cwd, env }).trimEnd().split("\n").at(-1);
  if (!last.startsWith('{"figures":')) throw new Error(`${name} ended without calling report() or timeLoop().`);
  return JSON.parse(last);
}

function summarise(samples) {
  const sorted = samples.toSorted((a, b) => a - b);
  const quantile = (share) => {
    const place = (sorted.length - 1) * share;
    const below = sorted[Math.floor(place)];
    return below + (sorted[Math.ceil(place)] - below) * (place % 1);
  };
  return { median: quantile(0.5), low: quantile(0.25), high: quantile(0.75), samples };
}

/**
 * Runs each contender once a round, and returns `{ [name]: { [figure]: { median, low, high, samples } } }`, where `low`
 * and `high` are the quartiles. Contenders that the command line leaves out are absent.
 *
 * A contender is `{ name, args, cwd?, env? }`, the arguments of a Node process that ends with `report` or `timeLoop` of
 * probe.mjs; or `{ name, sample }`, a function that starts a process itself and returns `{ figures, check }`.
 */
export async function compare(contenders, { rounds = 5 } = {}) {
  const running = contenders.filter(({ name }) => selected(name));
  const samples = new Map(running.map(({ name }) => [name, []]));
  let first;
  for (let round = 0; round < (quick ? 1 : rounds); round++) {
    for (let turn = 0; turn < running.length; turn++) {
      // Each round starts one further on, so that nobody always runs first.
      const contender = running[(round + turn) % running.length];
      const { name } = contender;
      const { figures, check } = await (contender.sample?.() ?? sampleOf(contender));
      if (check === undefined) throw new Error(`${name} reported no result to check.`);
      first ??= { name, check };
      if (!isDeepStrictEqual(check, first.check)) {
        throw new Error(`${name} gave ${JSON.stringify(check)}, but ${first.name} ${JSON.stringify(first.check)}.`);
      }
      samples.get(name).push(figures);
    }
  }
  const figuresOf = (all) => Object.keys(all[0]).map((key) => [key, summarise(all.map((figures) => figures[key]))]);
  return Object.fromEntries([...samples].map(([name, all]) => [name, Object.fromEntries(figuresOf(all))]));
}

/** Compares the bundles of `bundleEach`, each loaded by `script` with the bundle's path and `args` as its arguments. */
export function compareBundles(bundles, script, args = [], options = {}) {
  const contenders = Object.entries(bundles).map(([name, { file }]) => ({ name, args: [script, file, ...args] }));
  return compare(contenders, options);
}

/** Times the loop that each bundle exports as `name`: see time-loop.mjs. */
export function compareLoops(bundles, name = "loop", options = {}) {
  return compareBundles(bundles, path.join(import.meta.dirname, "time-loop.mjs"), [name], options);
}
