// Validation of a nested object, beside class-validator and zod.
import { compareLoops } from "../lib/compare.mjs";
import { exact, rounded, spread } from "../lib/format.mjs";
import { bundleEach, sourcesIn, withHairspring } from "../lib/project.mjs";
import { publish } from "../lib/suite.mjs";
import { atMostOfFastest, verdict } from "../lib/verdicts.mjs";

const contenders = [
  { name: "Hairspring", folder: "hairspring", compile: withHairspring },
  { name: "class-validator", folder: "class-validator", compilerOptions: { experimentalDecorators: true } },
  { name: "zod", folder: "zod" },
  { name: "zod, compiled", folder: "zod", entry: "compiled" },
];

const bundles = await bundleEach("validation", contenders, (contender) => sourcesIn(import.meta.dirname, contender));
const runs = [
  // Compiled zod is near enough for a slow spell of the machine to decide a few rounds.
  { label: "valid order", times: await compareLoops(bundles, "valid", { rounds: 21 }) },
  { label: "three faults", times: await compareLoops(bundles, "invalid") },
];

function verdictsOf({ label, times }) {
  const measure = `Validation, ${label}`;
  const speedUp = times["class-validator"]?.time.median / times["Hairspring"]?.time.median;
  return [
    verdict(measure, "at least 20 × as fast as class-validator", speedUp, {
      holds: (ratio) => ratio >= 20,
      show: (ratio) => `${rounded(ratio)} ×`,
    }),
    atMostOfFastest(measure, times, 1, ["zod", "zod, compiled"], "zod at its fastest"),
  ];
}

publish("validation", {
  tables: [
    {
      title: "Validation",
      method:
        "An order with an address and three lines, 13 fields in all; 64 different ones in turn. Every library must " +
        "find the same faults. Hairspring and zod take parsed JSON; class-validator takes instances, whose making is " +
        'not timed. zod also copies its input, and "compiled" is `z.compile`, which uses `new Function`.',
      columns: ["", ...runs.map(({ label }) => `ns, ${label}`), "Bundle, bytes after gzip"],
      rows: contenders.map(({ name }) => [
        name,
        ...runs.map(({ times }) => spread(times[name]?.time)),
        exact(bundles[name]?.gzip),
      ]),
    },
  ],
  verdicts: runs.flatMap(verdictsOf),
});
