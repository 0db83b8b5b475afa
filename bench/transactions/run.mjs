// What a transactional call costs when the database costs nothing.
import { compareLoops } from "../lib/compare.mjs";
import { spread } from "../lib/format.mjs";
import { bundleEach, DECORATOR_METADATA, NESTJS_BUNDLING, sourcesIn, withHairspring } from "../lib/project.mjs";
import { publish } from "../lib/suite.mjs";
import { atMost } from "../lib/verdicts.mjs";

const contenders = [
  { name: "hand-written", folder: "hand-written" },
  { name: "Hairspring", folder: "hairspring", compile: withHairspring },
  {
    name: "@nestjs-cls/transactional",
    folder: "nestjs",
    compilerOptions: DECORATOR_METADATA,
    bundling: NESTJS_BUNDLING,
  },
];

const bundles = await bundleEach("transactions", contenders, (contender) => sourcesIn(import.meta.dirname, contender));
// The target lies within the spread of a few rounds.
const results = await compareLoops(bundles, "loop", { rounds: 21 });
const timeOf = (name) => results[name]?.time;

publish("transactions", {
  tables: [
    {
      title: "A transactional call",
      method:
        "One call after another begins and commits a transaction on a driver that does nothing. " +
        "The hand-written version keeps its connection in an `AsyncLocalStorage`, as the other two do.",
      columns: ["", "ns a call"],
      rows: contenders.map(({ name }) => [name, spread(timeOf(name))]),
    },
  ],
  verdicts: [atMost("A transactional call", timeOf("Hairspring"), 1.3, timeOf("hand-written"), "hand-written")],
});
