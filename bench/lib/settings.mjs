// The command line, which the runner and each suite share.
import path from "node:path";
import { parseArgs } from "node:util";

export const USAGE = `Usage: npm run bench -- [suite ...] [options]

  --quick        One round of short timings: shows that everything runs, and gives no usable figures.
  --only a,b     Measures only these contenders.
  --skip a,b     Leaves these contenders out.
  --update       Puts these suites' results in place of those of the last whole run, and writes the page again.
  --docs <file>  Writes the report to this page. A whole run writes docs/benchmarks.md by itself.`;

/** Ends the process over a mistake on the command line. */
export function refuse(message) {
  console.error(`${message}\n\n${USAGE}`);
  process.exit(2);
}

function parse() {
  const text = { type: "string" };
  const flag = { type: "boolean", default: false };
  const options = { quick: flag, help: flag, update: flag, only: text, skip: text, docs: text };
  try {
    return parseArgs({ options, allowPositionals: true });
  } catch (error) {
    return refuse(error.message);
  }
}

const { values, positionals } = parse();
const listOf = (text) => text?.toLowerCase().split(",");
const only = listOf(values.only);
const skip = listOf(values.skip);

export const { quick, help, update, docs } = values;
export const filters = positionals;

/** The options that the runner hands on to each suite. */
export const suiteArguments = [
  ...(quick ? ["--quick"] : []),
  ...(only ? [`--only=${values.only}`] : []),
  ...(skip ? [`--skip=${values.skip}`] : []),
];

export const benchFolder = path.resolve(import.meta.dirname, "..");
export const rootFolder = path.dirname(benchFolder);
/** Inside bench/, so that generated programs find the peers. */
export const scratchFolder = path.join(benchFolder, ".tmp");

/** Whether `--only` and `--skip`, which match any part of a name, leave this contender in. */
export function selected(name) {
  const matches = (part) => name.toLowerCase().includes(part);
  return (only?.some(matches) ?? true) && !skip?.some(matches);
}
