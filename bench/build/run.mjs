// Build times beside plain tsc.
import path from "node:path";
import { compare, runNode } from "../lib/compare.mjs";
import { NOT_MEASURED, rounded, spread } from "../lib/format.mjs";
import { quick, rootFolder, scratchFolder, selected } from "../lib/settings.mjs";
import { publish } from "../lib/suite.mjs";
import { atMost, verdict } from "../lib/verdicts.mjs";
import { cleanBuild, rebuilds } from "./measure.mjs";
import { writeWorkload } from "./workload.mjs";

const [SIZE, LARGE, EDITS] = quick ? [20, 200, 1] : [1000, 10_000, 9];

const bin = (name) => path.join(rootFolder, "node_modules", name);
const hairspring = [path.join(rootFolder, "dist/transformer/hosts/cli/main.js"), "build"];
const TSC = { name: "tsc 6", compiler: "typescript", args: [bin("typescript/bin/tsc")] };
const BY_HAND = { ...TSC, name: "tsc 6, hand-written wiring", annotated: false };
const TSC_NATIVE = { name: "tsc 7", compiler: "typescript-native", args: [bin("typescript-native/bin/tsc")] };
const TSPC = { name: "Hairspring, tspc", compiler: "typescript", args: [bin("ts-patch/bin/tspc.js")] };
const CLASSIC = { name: "hairspring build, TypeScript 6", compiler: "typescript", args: hairspring };
const NATIVE = { name: "hairspring build, TypeScript 7", compiler: "typescript-native", args: hairspring };
const OURS = [TSPC, CLASSIC, NATIVE];

const folderOf = ({ name }, size) => path.join(scratchFolder, "build", `${name.replace(/\W+/g, "-")}-${size}`);

function measure(builders, size, rounds, sample) {
  const contenders = builders.filter(({ name }) => selected(name));
  for (const builder of contenders) writeWorkload(folderOf(builder, size), { ...builder, size });
  return compare(
    contenders.map((builder) => ({ name: builder.name, sample: () => sample(folderOf(builder, size), builder.args) })),
    { rounds },
  );
}

// The first run of ts-patch patches the compiler, and keeps the result.
runNode([...TSPC.args, "--version"], { cwd: rootFolder });

const small = await measure([TSC, BY_HAND, TSC_NATIVE, ...OURS], SIZE, 3, cleanBuild);
for (const builder of [BY_HAND, ...OURS].filter(({ name }) => small[name])) {
  const printed = runNode(["dist/main.js"], { cwd: folderOf(builder, SIZE) });
  if (Number(printed) !== SIZE - 1) throw new Error(`The program that ${builder.name} built printed ${printed}.`);
}
const watched = await measure([TSC, ...OURS], SIZE, 1, (folder, args) => rebuilds(folder, args, SIZE, EDITS));
const large = await measure([TSPC, NATIVE], LARGE, 1, cleanBuild);

const base = small[TSC.name]?.time;
const cells = (figures) => [spread(figures?.time), spread(figures?.memory)];
const rowOf = ({ name }) => [
  name,
  ...cells(small[name]),
  small[name] && base ? rounded(small[name].time.median / base.median) : NOT_MEASURED,
  spread(watched[name]?.time),
];

publish("build", {
  tables: [
    {
      title: "Build of 1,000 beans",
      method:
        "One class a file, with source maps, into an empty folder; `tsc` compiles the same annotated sources and wires " +
        "nothing. Memory is the peak of the process and its children. A rebuild runs from saving an edit to a " +
        "method's body until the watcher reports: the median of nine edits, each in another file.",
      columns: ["Builder", "ms", "MB", "× tsc 6", "Rebuild, ms"],
      rows: [TSC, BY_HAND, TSC_NATIVE, ...OURS].map(rowOf),
    },
    {
      title: "Build of 10,000 beans",
      method: "The same project at ten times the size, built once.",
      columns: ["Builder", "ms", "MB"],
      rows: [TSPC, NATIVE].map(({ name }) => [name, ...cells(large[name])]),
    },
  ],
  verdicts: [
    atMost("Build of 1,000 beans, tspc", small[TSPC.name]?.time, 1.5, base, "tsc 6"),
    atMost("Build of 1,000 beans, TypeScript 7", small[NATIVE.name]?.time, 0.75, base, "tsc 6"),
    ...OURS.map(({ name }) =>
      verdict(`Rebuild after an edit (${name})`, "under 500 ms", watched[name]?.time.median, {
        holds: (time) => time < 500,
        show: (time) => `${rounded(time)} ms`,
      }),
    ),
    ...[TSPC, NATIVE].flatMap(({ name }) =>
      ["time", "memory"].map((figure) =>
        atMost(`Build of 10,000 beans, ${figure} (${name})`, large[name]?.[figure], 12, small[name]?.[figure], "1,000"),
      ),
    ),
  ],
});
