import { randomUUID } from "node:crypto";
import fs from "node:fs";
import os from "node:os";
import type { OnLoadResult, PartialMessage, Plugin, PluginBuild } from "esbuild";
import { basename, dirname, relative, resolve } from "pathe";
import { createEsbuildPlugin } from "unplugin";
import { unlessAbsent } from "../disk-files.js";
import { isCandidate, rewrittenCode, withInlineMap } from "../modules/module.js";
import { isError, type Problem } from "../problems.js";
import { Bundling, checkOptions, NAME } from "./bundling.js";
import { buildAsLibrary } from "./esbuild-library.js";
import type { HairspringOptions } from "./options.js";
import { filesOf, foldersOf } from "./watched-folders.js";

export type { HairspringOptions };

function messageOf({ message: text, location }: Problem, cwd: string): PartialMessage {
  if (!location) return { text };
  const { file, line, column, start, end } = location;
  const source = unlessAbsent(() => fs.readFileSync(file, "utf8")) ?? "";
  const lineText = source.replace(/^\uFEFF/, "").split(/\r\n?|\n/)[line - 1] ?? "";
  // esbuild counts in bytes.
  const bytes = (from: number, length: number): number => Buffer.byteLength(lineText.slice(from, from + length));
  const span = { column: bytes(0, column - 1), length: bytes(column - 1, end - start) };
  return { text, location: { file: relative(cwd, file), line, lineText, ...span } };
}

function setup(build: PluginBuild, options: HairspringOptions): void {
  const { absWorkingDir: cwd = process.cwd(), tsconfig, outdir, outfile } = build.initialOptions;
  const bundling = new Bundling(cwd, options.tsconfig ?? tsconfig);
  const { workspace } = bundling;
  const output = outdir ?? (outfile && dirname(outfile));
  let watchedSessions: number | undefined;
  // esbuild notes a watched file's state later than we read it, and would miss an edit between. Writing this tells it.
  const signal = resolve(os.tmpdir(), `hairspring-${randomUUID()}`);

  /** Said once in a build, and again if a further project has been opened. */
  function watchList(): OnLoadResult {
    if (watchedSessions === workspace.sessions.length) return {};
    watchedSessions = workspace.sessions.length;
    return {
      watchFiles: [...filesOf(workspace), signal],
      watchDirs: foldersOf(workspace, [output && resolve(cwd, output)]),
    };
  }

  build.onStart(() => {
    watchedSessions = undefined;
    bundling.begin();
  });
  buildAsLibrary(build, workspace);
  build.onEnd(() => {
    try {
      if (watchedSessions === undefined || bundling.takeStale().length === 0) return;
    } catch {
      // A fault of the set-up is the next build's to report, and asking for one now could loop.
      return;
    }
    fs.writeFileSync(signal, randomUUID());
  });
  build.onDispose(() => {
    workspace.close();
    fs.rmSync(signal, { force: true });
  });
  build.onLoad({ filter: /\.([cm]?[jt]s|[jt]sx)$/, namespace: "file" }, ({ path, with: attributes }) => {
    if (!isCandidate(path) || attributes["type"]) return undefined;
    const { owner, rewritten, problems } = bundling.load(path);
    const fresh = bundling.unreported(problems);
    const code = owner && rewritten && rewrittenCode(owner, rewritten);
    return {
      ...watchList(),
      errors: fresh.filter(isError).map((problem) => messageOf(problem, cwd)),
      warnings: fresh.filter((problem) => !isError(problem)).map((problem) => messageOf(problem, cwd)),
      ...(code && {
        contents: withInlineMap(code, encodeURIComponent(basename(path))),
        loader: path.endsWith("x") ? "tsx" : "ts",
      }),
    };
  });
}

/** The esbuild plugin. List it before any other that loads TypeScript files. */
export default function hairspring(options: HairspringOptions = {}): Plugin {
  checkOptions(options);
  // The common hooks of unplugin cannot watch a folder, which a new bean calls for.
  return createEsbuildPlugin(() => ({ name: NAME, esbuild: { setup: (build) => setup(build, options) } }))(undefined);
}
