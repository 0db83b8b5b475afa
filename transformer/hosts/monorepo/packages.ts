// What a workspace package's package.json says of how it is imported.
import { dirname, resolve } from "pathe";
import { subpathsOf } from "../../features/libraries/index.js";
import { isSourcePath } from "../../typescript/settings.js";
import type { Config } from "../compilers/compiler.js";
import { findUp } from "../config.js";
import { diskFiles } from "../disk-files.js";

export interface Package {
  readonly folder: string;
  readonly described: {
    readonly name?: string;
    readonly exports?: unknown;
    readonly main?: unknown;
    readonly module?: unknown;
    readonly types?: unknown;
    readonly peerDependencies?: Readonly<Record<string, string>>;
  };
}

const RUN_TIME_CONDITIONS = ["import", "require", "module", "node", "browser", "default"];

export function isTypeScriptSource(path: string): boolean {
  return /\.([cm]?ts|tsx)$/.test(path) && isSourcePath(path);
}

export function isInside(folder: string | undefined, path: string): boolean {
  return folder !== undefined && `${path}/`.startsWith(folder.replace(/\/?$/, "/"));
}

/** The nearest package.json with a name, in `folder` or above it. */
export function packageAround(folder: string): Package | undefined {
  const path = findUp(folder, "package.json");
  if (!path) return undefined;
  try {
    const described = JSON.parse(new TextDecoder().decode(diskFiles.read(path))) as Package["described"];
    if (typeof described.name === "string") return { folder: dirname(path), described };
  } catch {
    // A broken one is TypeScript's and Node's to report.
  }
  return dirname(dirname(path)) === dirname(path) ? undefined : packageAround(dirname(dirname(path)));
}

function targetUnder(value: unknown, conditions: readonly unknown[]): string | undefined {
  if (typeof value !== "object" || !value) return typeof value === "string" ? value : undefined;
  const choices = Object.entries(value).filter(([name]) => Array.isArray(value) || conditions.includes(name));
  return choices.map(([, choice]) => targetUnder(choice, conditions)).find((target) => target !== undefined);
}

/** Whether one of the `paths` of `importer` leads into the source of `library`. */
export function hasAliasInto({ options, path }: Config, library: Config): boolean {
  const base = (options["baseUrl"] ?? options["pathsBasePath"] ?? dirname(path)) as string;
  const { outDir, declarationDir } = library.options;
  return Object.values((options["paths"] ?? {}) as Record<string, string[]>)
    .flat()
    .map((target) => resolve(base, target).split("*"))
    .some(
      ([before = "", after]) =>
        !isInside(outDir, before) &&
        !isInside(declarationDir, before) &&
        // The usual alias of a project's own folder would otherwise seem to lead into every project below it.
        (after === undefined || !isInside(before, dirname(path))) &&
        library.fileNames.some((file) => file.startsWith(before.replace(/\.[cm]?jsx?$/, ""))),
    );
}

/** Whether an import of the package that holds `library` loads JavaScript that a build has written. */
export function loadsOutput(importer: Config, library: Config): boolean {
  const owner = packageAround(dirname(library.path));
  if (!owner || owner.folder === packageAround(dirname(importer.path))?.folder) return false;
  const conditions = [...RUN_TIME_CONDITIONS, ...((importer.options["customConditions"] ?? []) as string[])];
  const targets = subpathsOf(owner.described).flatMap(([, value]) => targetUnder(value, conditions) ?? []);
  return !targets.some(isTypeScriptSource) && targets.some((target) => !/\.(json|css)$/.test(target));
}
