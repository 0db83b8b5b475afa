// What a watcher's last build of a project leaves for the next.
import type ts from "typescript";
import type { Compilation } from "../../compilation.js";
import { recompile, skeletonsOf } from "../../recompile.js";
import type { TypeScriptProgram } from "../../typescript/port.js";
import type { EmbeddedFiles } from "../changes/embedded.js";
import { keptItsStructure } from "../compilers/classic-rewritten.js";

export interface Build {
  readonly program: ts.Program;
  readonly port: () => TypeScriptProgram;
  compilation: () => Compilation;
  embedded: EmbeddedFiles;
  /** The latest program of rewritten text. */
  twin?: ts.Program | undefined;
}

/** By tsconfig, since `tsc -b --watch` has several projects. */
const latest = new Map<unknown, Build>();

function carryOver(earlier: Build, build: Build): Compilation | undefined {
  const before = earlier.program.getSourceFiles();
  const edited = build.program.getSourceFiles().filter((file, index) => file !== before[index]);
  if (earlier.embedded.haveChanged()) return undefined;
  const files = earlier.embedded;
  const paths = edited.map((file) => file.fileName);
  const skeletons = skeletonsOf({ program: earlier.port(), files }, paths);
  return skeletons && recompile(earlier.compilation(), skeletons, { program: build.port(), files });
}

const constant =
  (compilation: Compilation): Build["compilation"] =>
  () =>
    compilation;

/** Gives `build` whatever still holds of the one before it. */
export function continueWatch(build: Build): void {
  const options = build.program.getCompilerOptions();
  if (!options["watch"]) return;
  const earlier = latest.get(options["configFilePath"]);
  latest.set(options["configFilePath"], build);
  if (earlier?.program.getCompilerOptions() !== options || !keptItsStructure(build.program)) return;
  build.twin = earlier.twin;
  const compilation = carryOver(earlier, build);
  if (compilation) Object.assign(build, { compilation: constant(compilation), embedded: earlier.embedded });
}
