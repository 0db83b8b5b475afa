// What a hit in an in-memory cache costs.
import { compareLoops } from "../lib/compare.mjs";
import { spread } from "../lib/format.mjs";
import { bundleEach, sourcesIn, withHairspring } from "../lib/project.mjs";
import { publish } from "../lib/suite.mjs";
import { atMost } from "../lib/verdicts.mjs";

// bench/ has no lru-cache of its own, so both get the very copy that Hairspring depends on.
const contenders = [
  { name: "hand-written", folder: "hand-written" },
  { name: "Hairspring", folder: "hairspring", compile: withHairspring },
];

const bundles = await bundleEach("cache", contenders, (contender) => sourcesIn(import.meta.dirname, contender));
const runs = [
  { label: "one argument", times: await compareLoops(bundles, "oneArgument") },
  { label: "two arguments", times: await compareLoops(bundles, "twoArguments") },
  { label: "synchronous", times: await compareLoops(bundles, "synchronous") },
];

publish("cache", {
  tables: [
    {
      title: "A cache hit",
      method:
        "One call after another finds one of 1,024 entries in `lru-cache`. The first two methods are `async`. The " +
        "hand-written version joins two arguments with a colon, and knows nothing of transactions or shared loads.",
      columns: ["", ...runs.map(({ label }) => `ns, ${label}`)],
      rows: contenders.map(({ name }) => [name, ...runs.map(({ times }) => spread(times[name]?.time))]),
    },
  ],
  verdicts: runs.map(({ label, times }) =>
    atMost(`A cache hit, ${label}`, times["Hairspring"]?.time, 1.5, times["hand-written"]?.time, "hand-written"),
  ),
});
