// Bundle size and cold start.
import path from "node:path";
import { compareBundles } from "../lib/compare.mjs";
import { exact, rounded, spread } from "../lib/format.mjs";
import { bundleEach } from "../lib/project.mjs";
import { quick } from "../lib/settings.mjs";
import { atMost, verdict } from "../lib/verdicts.mjs";
import { contenders, peers } from "./contenders/index.mjs";
import { startProgram } from "./sources.mjs";

const SIZES = quick ? [10, 1000] : [10, 100, 1000];
const ALLOWANCE = 1024;

async function measure(size) {
  const bundles = await bundleEach(`containers/start-${size}`, contenders, (each) => startProgram(each, size));
  const times = await compareBundles(bundles, path.join(import.meta.dirname, "time-start.mjs"), [], { rounds: 15 });
  const gzip = (name) => bundles[name]?.gzip;
  return {
    size,
    label: `${exact(size)} beans`,
    gzip,
    extra: (name) => gzip(name) - gzip("hand-written"),
    time: (name) => times[name]?.time,
  };
}

function budget({ label, extra }, limit, target) {
  return verdict(`Bundle over hand-written, ${label}`, target, extra("Hairspring"), {
    holds: (bytes) => bytes <= limit,
    show: (bytes) => `${exact(bytes)} B`,
  });
}

/** Judged by the size at which Hairspring comes closest to the best peer. */
function aheadOfPeers(measure, runs, valueOf) {
  const best = (run) => Math.min(...peers.map(({ name }) => valueOf(run, name)));
  const worstRatio = Math.max(...runs.map((run) => valueOf(run, "Hairspring") / best(run)));
  return verdict(measure, "less than every peer", worstRatio, {
    holds: (ratio) => ratio < 1,
    show: (ratio) => `at worst ${rounded(ratio)} × the best peer`,
  });
}

export async function measureStart() {
  const runs = [];
  for (const size of SIZES) runs.push(await measure(size));
  const [small, large] = [runs[0], runs.at(-1)];
  const columns = ["", ...runs.map(({ label }) => label)];
  const rows = (cell) => contenders.map(({ name }) => [name, ...runs.map((run) => cell(run, name))]);
  const bars = (value) => contenders.map(({ name }) => ({ name, value: value(name) }));
  return {
    tables: [
      {
        title: "Bundle size, bytes after gzip",
        method:
          "N singleton classes, one a file; class i takes classes i - 1, i / 2 and i / 3 in its constructor. " +
          "Each program is compiled for ES2022, then bundled and minified by esbuild, with its container.",
        columns,
        rows: rows((run, name) => exact(run.gzip(name))),
      },
      {
        title: "Cold start, ms",
        method: "The same bundles, from before the import to the root bean. Node's own start is not counted.",
        columns,
        rows: rows((run, name) => spread(run.time(name))),
      },
    ],
    verdicts: [
      budget(small, ALLOWANCE, `at most ${exact(ALLOWANCE)} B`),
      budget(
        large,
        ALLOWANCE + 0.05 * large.gzip("hand-written"),
        `at most ${exact(ALLOWANCE)} B + 5% of hand-written`,
      ),
      aheadOfPeers("Bundle, each size", runs, (run, name) => run.gzip(name)),
      atMost(`Cold start, ${large.label}`, large.time("Hairspring"), 1.15, large.time("hand-written"), "hand-written"),
      aheadOfPeers("Cold start, each size", runs, (run, name) => run.time(name)?.median),
    ],
    charts: [
      { title: `Bundle after gzip, ${small.label}`, unit: "kB", bars: bars((name) => small.gzip(name) / 1000) },
      { title: `Cold start, ${large.label}`, unit: "ms", bars: bars((name) => large.time(name)?.median) },
    ],
  };
}
