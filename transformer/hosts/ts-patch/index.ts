// The ts-patch plugin. It hands back the program that it was given, so that type errors and declarations come
// from the user's own text; only the JavaScript comes from the rewritten text.
import type ts from "typescript";
import { kindOfVersion } from "../compilers/versions.js";
import { SetupError } from "../setup-error.js";
import { buildOf } from "./build.js";
import { addDiagnostics, addSetupError } from "./diagnostics.js";
import { redirectEmit } from "./emit.js";
import { keepBuildPending, watchEmbedded } from "./embedded.js";
import { continueWatch } from "./history.js";
import { foldIntoVersions } from "./versions.js";

/** The `transformProgram` plugin that hairspring/ts-patch.config.json names. ts-patch calls it; you need not. */
export default function hairspring(
  program: ts.Program,
  host: ts.CompilerHost | undefined,
  _config: unknown,
  { ts: compiler }: { ts: typeof ts },
): ts.Program {
  try {
    kindOfVersion(compiler.version);
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    addSetupError(compiler, program, error.message);
    return program;
  }
  const build = buildOf(compiler, program, host);
  const { port } = build;
  program = build.program;
  continueWatch(build);
  const { compilation, embedded } = build;
  const errors = addDiagnostics(compiler, program, port, compilation);
  redirectEmit(compiler, build);

  // Only a program that is built incrementally has versions; a language service owns those of its files.
  const [first] = program.getSourceFiles();
  if (
    first &&
    (first as { version?: string }).version !== undefined &&
    !(first as { scriptSnapshot?: unknown }).scriptSnapshot
  ) {
    foldIntoVersions(port().projectFiles(), compilation(), errors());
    keepBuildPending(program, embedded);
    watchEmbedded(program, embedded);
  }
  return program;
}
