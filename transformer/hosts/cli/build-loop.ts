// What `build` and `check` share: one pass, or one after each change.
import { dirname, resolve } from "pathe";
import { Solution } from "../build/solution.js";
import { Watcher } from "../changes/watcher.js";
import { loadCompiler } from "../compilers/load.js";
import { findConfig, realPath } from "../config.js";
import { isError } from "../problems.js";
import { setupErrorOf } from "../setup-error.js";
import { EXIT, type Invocation } from "./command.js";
import { Reporter } from "./reporter.js";

function keepBuilding(solution: Solution, reporter: Reporter): void {
  let failure: string | undefined;
  const watcher = new Watcher(pass, { persistent: true });

  function pass(): void {
    try {
      if (solution.run() || failure !== undefined) reporter.report(solution.problems);
      failure = undefined;
    } catch (thrown) {
      const error = setupErrorOf(thrown);
      if (error.message !== failure) reporter.fail(error, { stillWatching: true });
      failure = error.message;
    }
    watcher.watch(solution.watched());
  }
  pass();
}

export function buildAndReport({ options }: Invocation, { emit }: { emit: boolean }): number {
  const [watch, json, force] = [options["watch"] === true, options["json"] === true, options["force"] === true];
  const reporter = new Reporter({ json, watching: watch });
  try {
    const configPath = findConfig(process.cwd(), options.project);
    const onStep = reporter.step.bind(reporter);
    const outDir =
      typeof options["outDir"] === "string" ? resolve(realPath(process.cwd()), options["outDir"]) : undefined;
    const solution = new Solution(loadCompiler(dirname(configPath)), configPath, {
      emit,
      watch,
      force,
      outDir,
      onStep,
    });
    if (watch) {
      keepBuilding(solution, reporter);
      return EXIT.ok;
    }
    solution.run();
    reporter.report(solution.problems);
    return solution.problems.some(isError) ? EXIT.errors : EXIT.ok;
  } catch (error) {
    reporter.fail(setupErrorOf(error), { stillWatching: false });
    return EXIT.usage;
  }
}
