// Runs the suites, one after another, and writes the report.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { verdictTable } from "./lib/format.mjs";
import * as settings from "./lib/settings.mjs";
import { resultsFile } from "./lib/suite.mjs";
import { describeMachine } from "./report/machine.mjs";
import { PAGE, RUN_FILE, writePage } from "./report/page.mjs";

const { benchFolder, filters } = settings;

/** The order of the report; a suite that is not named here comes last. */
const ORDER = ["containers", "application", "advice", "transactions", "cache", "validation", "build", "weaving"];

const scriptOf = (suite) => path.join(benchFolder, suite, "run.mjs");

function chooseSuites() {
  const all = [...new Set([...ORDER, ...fs.readdirSync(benchFolder)])].filter((name) => fs.existsSync(scriptOf(name)));
  const unknown = filters.find((filter) => !all.some((name) => name.includes(filter)));
  if (unknown) settings.refuse(`No suite matches "${unknown}". The suites are ${all.join(", ")}.`);
  return all.filter((name) => filters.length === 0 || filters.some((filter) => name.includes(filter)));
}

function installPeers() {
  const npm = (command, stdio) => spawnSync(`npm ${command}`, { cwd: benchFolder, shell: true, stdio }).status === 0;
  if (npm("ls --depth 0", "ignore") || npm("ci --ignore-scripts --no-audit --no-fund", "inherit")) return;
  throw new Error("The peers could not be installed: see npm's output above.");
}

/** The results of a suite; `undefined` if it failed. */
function runSuite(name) {
  console.log(`\n=== ${name}`);
  const start = Date.now();
  fs.rmSync(resultsFile(name), { force: true });
  const { status } = spawnSync(process.execPath, [scriptOf(name), ...settings.suiteArguments], { stdio: "inherit" });
  console.log(`\n=== ${name}: ${Math.round((Date.now() - start) / 1000)} s`);
  if (status !== 0 || !fs.existsSync(resultsFile(name))) return undefined;
  return { name, ...JSON.parse(fs.readFileSync(resultsFile(name), "utf8")) };
}

function updated(whole, part) {
  const suites = whole.suites.map((suite) => part.suites.find(({ name }) => name === suite.name) ?? suite);
  return { ...whole, suites, apart: [...new Set([...(whole.apart ?? []), ...part.suites.map(({ name }) => name)])] };
}

if (settings.help) {
  console.log(settings.USAGE);
  process.exit(0);
}

if (settings.update && (settings.suiteArguments.length > 0 || !fs.existsSync(RUN_FILE))) {
  settings.refuse("--update needs an earlier whole run, and full measurements.");
}

const names = chooseSuites();
installPeers();
const machine = describeMachine();
const start = Date.now();
const results = names.map(runSuite);
const failed = names.filter((_, index) => !results[index]);
const given = [...filters, ...settings.suiteArguments];
const run = {
  command: ["npm run bench", ...(given.length > 0 ? ["--", ...given] : [])].join(" "),
  seconds: Math.round((Date.now() - start) / 1000),
  machine,
  suites: results.filter(Boolean),
};
console.log(`\n=== targets\n\n${verdictTable(run.suites.flatMap(({ verdicts }) => verdicts))}\n`);

if (failed.length > 0) {
  console.error(`Failed: ${failed.join(", ")}. No report was written.`);
  process.exitCode = 1;
} else if (given.length === 0 || settings.update) {
  const whole = settings.update ? updated(JSON.parse(fs.readFileSync(RUN_FILE, "utf8")), run) : run;
  fs.writeFileSync(RUN_FILE, JSON.stringify(whole));
  await writePage(whole, settings.docs ?? PAGE);
} else if (settings.docs) {
  await writePage(run, settings.docs);
}
