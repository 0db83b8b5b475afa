// What advice adds to a call: at one hot call site, and across many different methods.
import { compareLoops } from "../lib/compare.mjs";
import { spread } from "../lib/format.mjs";
import { bundleEach } from "../lib/project.mjs";
import { publish } from "../lib/suite.mjs";
import { atMost } from "../lib/verdicts.mjs";
import { contenders } from "./contenders.mjs";
import { adviceProgram } from "./sources.mjs";

const KINDS = [
  { kind: "before", label: "Before", limit: 1.5 },
  { kind: "around", label: "Around", limit: 2 },
];
const SHAPES = [
  { label: "one method", classes: 1, methodsEach: 1 },
  { label: "100 methods", classes: 25, methodsEach: 4 },
];

const runs = [];
for (const { kind, label, limit } of KINDS) {
  for (const shape of SHAPES) {
    const sourcesOf = (contender) => adviceProgram(contender, kind, shape);
    const times = await compareLoops(await bundleEach(`advice/${kind} ${shape.label}`, contenders, sourcesOf));
    runs.push({ title: `${label} advice, ${shape.label}`, limit, time: (name) => times[name]?.time });
  }
}

publish("advice", {
  tables: [
    {
      title: "Advice, ns a call",
      method:
        "Each method does a few additions, and the advice counts calls: before the method, or before it and in a " +
        "`finally`. With one method the optimiser inlines everything. The 100 methods, in 25 classes and with one to " +
        "three parameters, share one piece of advice and are called in turn.",
      columns: ["", ...runs.map(({ title }) => title)],
      rows: contenders.map(({ name }) => [name, ...runs.map(({ time }) => spread(time(name)))]),
    },
  ],
  verdicts: runs.map(({ title, limit, time }) =>
    atMost(title, time("Hairspring"), limit, time("hand-inlined"), "hand-inlined"),
  ),
});
