// Compiles a program on each compiler, and gives what a test may want to know about the result.
import fs from "node:fs";
import path from "node:path";
import * as esbuild from "esbuild";
import * as assert from "uvu/assert";
import type { Compilation } from "../../transformer/compilation.js";
import { formatDiagnostic } from "../../transformer/diagnostics/format.js";
import { formatProblem } from "../../transformer/hosts/problems.js";
import type { Session } from "../../transformer/hosts/session.js";
import { compilersInUse, withSession, type CompilerName } from "./compilers.js";
import { runNode, stdoutOf, type RunOptions } from "./process.js";
import { writeFiles, writeProject, type Files, type ProjectOptions } from "./scratch.js";

export interface BuildOptions extends ProjectOptions {
  /** The program has type errors on purpose; it is then a failure to have none. */
  typeErrors?: boolean;
  /** Instead of both, for a test that makes very many programs or a very large one. */
  compiler?: CompilerName;
}

const DRIVERS = ["libsql", "pg", "mysql2"];

function readable(compilation: Compilation, folder: string) {
  const byName = <T>(files: Iterable<[string, T]>, from: string, text: (file: T) => string) =>
    Object.fromEntries([...files].map(([file, value]) => [path.relative(from, file), text(value)]).sort());
  return {
    report: compilation.diagnostics.map((diagnostic) => `${formatDiagnostic(diagnostic, folder)}\n`).join("\n"),
    rewritten: byName(compilation.rewritten, path.join(folder, "src"), (file) => file.text) as Record<string, string>,
    outputs: byName(compilation.outputs, folder, String) as Record<string, string>,
  };
}

function requireTypeErrorsAsStated(session: Session, stated = false) {
  const errors = session.typeErrors(session.sources).map((error) => formatProblem(error, session.directory));
  if (stated) assert.ok(errors.length > 0, "The program should have type errors, and has none.");
  else if (errors.length > 0) throw new Error(`The program has type errors:\n${errors.join("\n")}`);
}

function compileOnEach(folder: string, options: BuildOptions) {
  const [first, ...others] = options.compiler ? [options.compiler] : compilersInUse;
  const { compilation, emitted } = withSession(first, folder, (session) => {
    // Compiled before it is checked, as under a bundler: a checker that has seen everything may answer otherwise.
    const compilation = session.compilation();
    requireTypeErrorsAsStated(session, options.typeErrors);
    return { compilation, emitted: session.emitJavaScript() };
  });

  const result = readable(compilation, folder);
  for (const compiler of others) {
    const other = withSession(compiler, folder, (session) => readable(session.compilation(), folder));
    const differs = (what: string) => `${what}: ${first} (expected) and ${compiler} (actual) differ`;
    assert.fixture(other.report, result.report, differs("diagnostics"));
    for (const part of ["rewritten", "outputs"] as const) {
      for (const name of Object.keys({ ...result[part], ...other[part] })) {
        assert.fixture(other[part][name] ?? "(none)", result[part][name] ?? "(none)", differs(name));
      }
    }
  }
  return { compilation, emitted, ...result };
}

/** Compiles `files` (named relative to src/). Throws on a type error, and where the compilers disagree. */
export function build(files: Files, options: BuildOptions = {}) {
  const folder = writeProject(files, options);
  const { compilation, emitted, report, rewritten, outputs } = compileOnEach(folder, options);
  const errors = compilation.diagnostics.filter(({ severity }) => severity === "error");
  writeFiles(folder, outputs);
  writeFiles(folder, Object.fromEntries(emitted.map((file) => [path.relative(folder, file.path), file.text])));
  const scripts = emitted.filter((file) => /\.[cm]?jsx?$/.test(file.path));

  function entry() {
    const main = scripts.find((file) => /^src\/main\.\w+$/.test(path.relative(folder, file.source)))?.path;
    if (!main) throw new Error("The program has no main.ts, main.mts, main.cts or main.tsx.");
    return main;
  }

  function requireNoErrors() {
    if (errors.length > 0) throw new Error(`The program did not compile:\n${report}`);
  }

  function bundle(overrides: esbuild.BuildOptions = {}) {
    requireNoErrors();
    const { outputFiles } = esbuild.buildSync({
      absWorkingDir: folder,
      entryPoints: [entry()],
      bundle: true,
      minify: true,
      format: "esm",
      platform: "node",
      target: "es2022",
      external: DRIVERS,
      logLevel: "silent",
      ...overrides,
      write: false,
    });
    return outputFiles[0].text;
  }

  return {
    /** Holds package.json, tsconfig.json, src/ and dist/. */
    folder,
    compilation,
    diagnostics: compilation.diagnostics,
    errors,
    /** Every diagnostic, as the user sees it. */
    report,
    /** The rewritten TypeScript, by name relative to src/. */
    rewritten,
    /** All the emitted JavaScript, as one text. */
    javascript: () => scripts.map((file) => file.text).join("\n"),
    /** Runs main, whatever the diagnostics, and gives its status, stdout and stderr. */
    run: (runOptions?: RunOptions) => runNode(folder, [entry()], runOptions),
    /** Runs main and gives what it printed. Throws if the build or the run failed. */
    async stdout(runOptions?: RunOptions) {
      requireNoErrors();
      return stdoutOf(await runNode(folder, [entry()], runOptions));
    },
    /** The program and the runtime as one minified ES module; database drivers stay outside. */
    bundle,
    /** As `stdout`, of the minified bundle. */
    async bundleStdout(runOptions?: RunOptions) {
      fs.writeFileSync(path.join(folder, "bundle.mjs"), bundle());
      return stdoutOf(await runNode(folder, ["bundle.mjs"], runOptions));
    },
  };
}

export type Built = ReturnType<typeof build>;
