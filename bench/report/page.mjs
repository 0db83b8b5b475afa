// Writes one run's results into the benchmarks page, between its two markers, and the chart beside it.
import fs from "node:fs";
import path from "node:path";
import prettier from "prettier";
import { markdownTable, verdictTable } from "../lib/format.mjs";
import { rootFolder, scratchFolder } from "../lib/settings.mjs";
import { drawCharts } from "./chart.mjs";

export const PAGE = path.join(rootFolder, "docs/benchmarks.md");
export const RUN_FILE = path.join(scratchFolder, "run.json");

const BEGIN = "<!-- Written by npm run bench: begin -->";
const END = "<!-- Written by npm run bench: end -->";

function wrap(paragraph) {
  return paragraph.replace(/(.{1,120})(?: (?![-+*>#]|\d+\. )|$)/g, "$1\n").trimEnd();
}

function targets(verdicts) {
  const met = verdicts.filter((verdict) => verdict.met).length;
  const judged = verdicts.filter((verdict) => verdict.met !== null).length;
  return [
    "## Targets",
    `Of the ${judged} measured, ${met} are met. Times are judged on medians.`,
    verdictTable(verdicts),
  ];
}

function machineSection({ command, seconds, machine, apart }) {
  const { date, processor, cores, gigabytes, system, load, node, packages } = machine;
  return [
    "## Machine",
    wrap(
      `The figures come from one run of \`${command}\` on ${date}, which took ${seconds} s: Node ${node} on ${system}, ` +
        `${cores} cores (${processor}), ${gigabytes} GB of memory, and a load average of ${load} at the start.` +
        (apart ? ` These suites were run by themselves, on the same machine: ${apart.join(", ")}.` : ""),
    ),
    wrap(`Versions: ${packages.join(", ")}.`),
  ];
}

/** `page` gets the hand-written text of docs/benchmarks.md too. */
export async function writePage(run, page) {
  const [before, rest] = fs.readFileSync(PAGE, "utf8").split(BEGIN);
  const after = rest?.split(END)[1];
  if (after === undefined) throw new Error(`${PAGE} must hold the lines ${BEGIN} and ${END}.`);

  const all = (key) => run.suites.flatMap((suite) => suite[key]);
  const svg = drawCharts(all("charts"));
  const chartName = `${path.parse(page).name}.svg`;
  const blocks = [
    ...(svg ? [`![Charts of the tables below; further left is better](${chartName})`] : []),
    ...targets(all("verdicts")),
    ...all("tables").flatMap((table) => [`## ${table.title}`, wrap(table.method), markdownTable(table)]),
    ...machineSection(run),
  ];
  const text = `${before}${[BEGIN, ...blocks, END].join("\n\n")}${after}`;
  fs.mkdirSync(path.dirname(page), { recursive: true });
  if (svg) fs.writeFileSync(path.join(path.dirname(page), chartName), svg);
  fs.writeFileSync(page, await prettier.format(text, { ...(await prettier.resolveConfig(PAGE)), parser: "markdown" }));
  console.log(`Wrote ${page}.`);
}
