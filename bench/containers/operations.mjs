// Lookups, prototypes and request scope, once the container runs.
import path from "node:path";
import { compareBundles } from "../lib/compare.mjs";
import { spread } from "../lib/format.mjs";
import { bundleEach } from "../lib/project.mjs";
import { atMost, atMostOfFastest } from "../lib/verdicts.mjs";
import { contenders, peers } from "./contenders/index.mjs";
import { LOOKUPS, operationsProgram, supports } from "./sources.mjs";

function build(size) {
  return bundleEach(`containers/operations-${size}`, contenders, (each) => operationsProgram(each, size));
}

async function measure(title, bundles, operation, steps = 1) {
  const able = contenders.filter((contender) => supports(contender, operation)).map(({ name }) => name);
  const running = Object.fromEntries(Object.entries(bundles).filter(([name]) => able.includes(name)));
  const times = await compareBundles(running, path.join(import.meta.dirname, "time-operation.mjs"), [
    operation,
    String(steps),
  ]);
  return {
    title,
    times,
    cell: (name) => (able.includes(name) ? spread(times[name]?.time) : "none"),
    rivals: peers.map(({ name }) => name).filter((name) => able.includes(name)),
  };
}

function chartOf({ title, times }) {
  return { title, unit: "ns", bars: contenders.map(({ name }) => ({ name, value: times[name]?.time.median })) };
}

export async function measureOperations() {
  const [small, large] = [await build(10), await build(1000)];
  const lookup = await measure("Singleton lookup", large, "lookup", LOOKUPS);
  const tree = await measure("Tree of ten prototypes", small, "tree");
  const requests = [
    await measure("Request scope, 10 singletons", small, "request"),
    await measure("Request scope, 1,000 singletons", large, "request"),
  ];
  const all = [lookup, tree, ...requests];
  return {
    tables: [
      {
        title: "Lookups and scopes, ns",
        method:
          "Lookups ask in turn for the last ten of 1,000 singletons. A request opens a scope, looks up three beans that " +
          "share each other and a singleton, and closes the scope; whatever is asynchronous in a container's API is " +
          'awaited. "none" means that the container has no such lifetime.',
        columns: ["", ...all.map(({ title }) => title)],
        rows: contenders.map(({ name }) => [name, ...all.map(({ cell }) => cell(name))]),
      },
    ],
    verdicts: [
      atMostOfFastest(lookup.title, lookup.times, 0.5, lookup.rivals),
      atMost(tree.title, tree.times["Hairspring"]?.time, 2, tree.times["hand-written"]?.time, "hand-written"),
      ...requests.map(({ title, times, rivals }) => atMostOfFastest(title, times, 0.2, rivals)),
    ],
    charts: [tree, requests[1]].map(chartOf),
  };
}
