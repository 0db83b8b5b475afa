import { relative } from "pathe";
import type { Location } from "../../model/location.js";
import { isError, type Problem } from "../problems.js";
import { SETUP_ERROR_CODE, type SetupError } from "../setup-error.js";
import { paintFor, prettyProblem } from "./pretty.js";

/** A build is long, and shows its progress, from this many files or milliseconds. */
const [MANY_FILES, LONG_MS] = [200, 1000];

const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? "" : "s"}`;

function jsonPlace(location: Location | undefined): object | undefined {
  if (!location) return undefined;
  const { file, line, column, start, end } = location;
  return { file: relative(process.cwd(), file), line, column, length: end - start };
}

function jsonOf({ location, related, ...rest }: Problem): object {
  const asides = related.map(({ message, location }) => ({ message, ...jsonPlace(location) }));
  return { ...rest, ...jsonPlace(location), related: asides };
}

/** All that a build says. Diagnostics go to `stream`; progress goes to standard error, if that is a terminal. */
export class Reporter {
  readonly #json: boolean;
  readonly #watching: boolean;
  readonly #stream: NodeJS.WriteStream;
  #started: number | undefined;
  #showsProgress = false;

  constructor({ json = false, watching = false, stream = process.stdout as NodeJS.WriteStream }) {
    this.#json = json;
    this.#watching = watching;
    this.#stream = stream;
  }

  step(step: string, files: number): void {
    this.#started ??= performance.now();
    if (!process.stderr.isTTY || process.env["TERM"] === "dumb") return;
    this.#showsProgress ||= files >= MANY_FILES || performance.now() - this.#started > LONG_MS;
    if (this.#showsProgress) process.stderr.write(`\r\x1b[K${step} ${count(files, "file")}...`);
  }

  #endProgress(): void {
    if (this.#showsProgress) process.stderr.write("\r\x1b[K");
    this.#showsProgress = false;
    this.#started = undefined;
  }

  report(problems: readonly Problem[]): void {
    this.#endProgress();
    const errors = problems.filter(isError).length;
    const warnings = problems.length - errors;
    if (this.#json) return this.#print(JSON.stringify({ errors, warnings, diagnostics: problems.map(jsonOf) }));
    const paint = paintFor(this.#stream);
    for (const problem of problems) this.#print(prettyProblem(problem, paint));
    const summary = `Found ${count(errors, "error")}${warnings > 0 ? ` and ${count(warnings, "warning")}` : ""}.`;
    if (this.#watching) this.#print(`[${new Date().toTimeString().slice(0, 8)}] ${summary} Watching for file changes.`);
    else if (problems.length > 0) this.#print(summary);
  }

  fail({ message }: SetupError, { stillWatching }: { stillWatching: boolean }): void {
    this.#endProgress();
    if (!this.#json) console.error(`hairspring: ${message}`);
    const problem: Problem = {
      source: "hairspring",
      code: SETUP_ERROR_CODE,
      name: "setup",
      severity: "error",
      message,
      location: undefined,
      related: [],
    };
    if (this.#json) this.report([problem]);
    else if (stillWatching) this.#print("Found 1 error. Watching for file changes.");
  }

  #print(text: string): void {
    this.#stream.write(`${text}\n`);
  }
}
