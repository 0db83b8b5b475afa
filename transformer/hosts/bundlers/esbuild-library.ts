// The manifest of a library that esbuild builds, as under tsup.
import type { BuildOptions, OutputFile, PluginBuild } from "esbuild";
import { dirname, join, resolve } from "pathe";
import { isPattern, matchesPath } from "../../../runtime/resources/patterns.js";
import { writeIfChanged } from "../build/write.js";
import { digest } from "../changes/fingerprint.js";
import { diskFiles } from "../disk-files.js";
import type { Workspace } from "../modules/workspace.js";
import { LibraryBuild, MANIFEST_NAME, mayBeLibrary } from "./library.js";

function inputsOf({ entryPoints = [] }: BuildOptions, cwd: string): string[] {
  const written = Object.values(entryPoints).map((entry: string | { in: string }) =>
    resolve(cwd, typeof entry === "string" ? entry : entry.in),
  );
  return written.flatMap((path) =>
    isPattern(path) ? diskFiles.list(path.replace(/\/[^/]*\*.*/, "")).filter((file) => matchesPath(path, file)) : path,
  );
}

/** Call after the `onStart` that refreshes `workspace`. */
export function buildAsLibrary(build: PluginBuild, workspace: Workspace): void {
  const options = build.initialOptions;
  const { absWorkingDir: cwd = process.cwd(), outdir, outfile } = options;
  const output = outdir ?? (outfile && dirname(outfile));
  if (!output || !inputsOf(options, cwd).some((input) => mayBeLibrary(dirname(input)))) return;
  const folder = resolve(cwd, output);
  let library: LibraryBuild | undefined;
  // Only this tells which file an entry became.
  options.metafile = true;

  build.onStart(() => {
    library = LibraryBuild.begin(workspace, inputsOf(options, cwd));
  });
  build.onEnd(({ errors, metafile, outputFiles }) => {
    const entries = Object.entries(metafile?.outputs ?? {}).flatMap(([path, { entryPoint }]) =>
      entryPoint ? [[resolve(cwd, entryPoint), resolve(cwd, path)] as const] : [],
    );
    const finish = errors.length === 0 ? library?.finish(folder, entries) : undefined;
    if (!finish) return undefined;
    if ("warning" in finish) return { warnings: [{ text: finish.warning }] };
    const { manifest: text } = finish;
    const file: OutputFile = {
      path: join(folder, MANIFEST_NAME),
      contents: Buffer.from(text),
      hash: digest(text),
      text,
    };
    if (options.write === false) outputFiles?.push(file);
    else writeIfChanged(file.path, text);
    return undefined;
  });
}
