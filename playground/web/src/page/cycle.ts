// From an edit to its result: compile, show, run.
import type { Place } from "../../../../transformer/graph/data.js";
import { counted } from "../../../../transformer/graph/wording.js";
import { CompilerClient } from "../compiler/client.js";
import type { Result } from "../compiler/protocol.js";
import type { Files } from "../program.js";
import { Runner } from "../runner/runner.js";
import { Editor } from "./editor.js";
import { clearOutput, setState, showEvent, showFindings } from "./output.js";
import { Results, type View } from "./results.js";

const PAUSE_MS = 60;

export class Cycle {
  readonly #compiler = new CompilerClient();
  readonly #runner = new Runner();
  readonly #editor: Editor;
  readonly #results = new Results((place) => this.#goTo(place));
  /** Off for a program that came in a link, until the user runs it. */
  #mayRun = false;
  #version = 0;
  #isCompiling = false;
  #pause: ReturnType<typeof setTimeout> | undefined;

  constructor(edited: () => void) {
    this.#editor = new Editor(this.#compiler, () => {
      this.#restart(PAUSE_MS);
      edited();
    });
  }

  get files(): Files {
    return this.#editor.files;
  }

  load(files: Files, { mayRun, result }: { mayRun: boolean; result: View }): void {
    this.#mayRun = mayRun;
    this.#editor.load(files);
    this.#results.show(undefined);
    this.#results.turnTo(result);
    this.#results.turnTo("source");
    showFindings([], () => {});
    clearOutput();
    this.#restart(0);
  }

  run(): void {
    this.#mayRun = true;
    this.#results.turnTo("console");
    this.#restart(0);
  }

  #goTo(place: Place): void {
    this.#results.turnTo("source");
    this.#editor.goTo(place);
  }

  #restart(delay: number): void {
    this.#version++;
    this.#runner.stop();
    setState("compiling", "Compiling…");
    clearTimeout(this.#pause);
    this.#pause = setTimeout(() => void this.#compile(), delay);
  }

  /** One compilation at a time, so that fast typing builds no queue. */
  async #compile(): Promise<void> {
    if (this.#isCompiling) return;
    this.#isCompiling = true;
    const version = this.#version;
    const outcome = await this.#compiler.ask("compile", this.files).catch((error: Error) => error);
    this.#isCompiling = false;
    if (version !== this.#version) return this.#restart(0);
    clearOutput();
    if (!(outcome instanceof Error)) return this.#present(outcome);
    showFindings([{ severity: "error", message: `The compiler failed. ${outcome.message}` }], () => {});
    setState("errors", "Not compiled");
  }

  #present(result: Result): void {
    const { findings, bundle } = result;
    if (!bundle) setState("errors", counted(findings.filter(({ severity }) => severity === "error").length, "error"));
    else if (!this.#mayRun) setState("waiting", "This program came in a link. Read it, then press Run.");
    else {
      setState("running", "Running…");
      void this.#runner.run(bundle, showEvent);
    }
    this.#editor.underline(findings);
    showFindings(findings, (place) => this.#goTo(place));
    this.#results.show(result);
  }
}
