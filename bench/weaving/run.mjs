// What matching pointcuts, and weaving what they match, adds to a build.
import path from "node:path";
import { cleanBuild } from "../build/measure.mjs";
import { writeBuildProject } from "../build/workload.mjs";
import { compare, runNode } from "../lib/compare.mjs";
import { rounded, spread } from "../lib/format.mjs";
import { quick, rootFolder, scratchFolder, selected } from "../lib/settings.mjs";
import { publish } from "../lib/suite.mjs";
import { verdict } from "../lib/verdicts.mjs";
import { weavingProgram } from "./sources.mjs";

const SIZE = quick ? { areas: 5, classesEach: 2 } : { areas: 100, classesEach: 5 };
const BUILD = [path.join(rootFolder, "dist/transformer/hosts/cli/main.js"), "build"];
const COMPILERS = [
  { name: "hairspring build, TypeScript 6", compiler: "typescript" },
  { name: "hairspring build, TypeScript 7", compiler: "typescript-native" },
];
const PROGRAMS = { none: "No pointcuts", narrow: "500 methods woven", all: "All woven" };

const builds = COMPILERS.filter(({ name }) => selected(name)).flatMap(({ name, compiler }) =>
  Object.keys(PROGRAMS).map((pointcuts) => {
    const folder = path.join(scratchFolder, "weaving", `${compiler}-${pointcuts}`);
    const { sources, calls } = weavingProgram(SIZE, pointcuts);
    writeBuildProject(folder, compiler, sources);
    return { name: `${name}: ${pointcuts}`, folder, calls, sample: () => cleanBuild(folder, BUILD) };
  }),
);

const results = await compare(builds, { rounds: 3 });
for (const { name, folder, calls } of builds) {
  const printed = runNode(["dist/main.js"], { cwd: folder });
  if (Number(printed) !== calls) throw new Error(`${name}: advice ran ${printed.trim()} times, not ${calls}.`);
}
const timeOf = (name, pointcuts) => results[`${name}: ${pointcuts}`]?.time;

publish("weaving", {
  tables: [
    {
      title: "Build of 10,000 methods with 100 pointcuts, ms",
      method:
        "500 beans of 20 methods, whose return types are inferred. The pointcuts use every designator, half for before " +
        "and half for around advice, and each matches five methods. In the last column one of them gives before advice " +
        "to every method, so the compiler also has 10,000 wrappers to emit.",
      columns: ["Builder", ...Object.values(PROGRAMS)],
      rows: COMPILERS.map(({ name }) => [name, ...Object.keys(PROGRAMS).map((each) => spread(timeOf(name, each)))]),
    },
  ],
  verdicts: COMPILERS.map(({ name }) =>
    verdict(
      `100 pointcuts over 10,000 methods (${name})`,
      "adds under 1,000 ms",
      timeOf(name, "narrow")?.median - timeOf(name, "none")?.median,
      { holds: (time) => time < 1000, show: (time) => `${rounded(time)} ms` },
    ),
  ),
});
