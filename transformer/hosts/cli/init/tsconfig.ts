// What `init` changes in a tsconfig. It needs no compiler, since a template may come with one that we cannot use.
import fs from "node:fs";
import { parse } from "jsonc-parser";
import { dirname, join } from "pathe";
import { foldersUnder } from "../../changes/layout.js";
import { configChain, findConfig } from "../../config.js";
import { JsonFile } from "../json-file.js";
import { buildScript, type Setup } from "./setup.js";

export interface Tsconfig {
  readonly extends?: string | string[];
  readonly compilerOptions?: { readonly plugins?: { transform?: string }[]; readonly [name: string]: unknown };
  readonly include?: string[];
  readonly files?: string[];
  readonly references?: { path: string }[];
}

const BASE = "hairspring/ts-patch.config.json";
const PLUGIN = { transform: "hairspring/ts-patch", transformProgram: true };
const NEW_TSCONFIG: Tsconfig = {
  compilerOptions: {
    target: "es2022",
    module: "nodenext",
    strict: true,
    skipLibCheck: true,
    sourceMap: true,
    rootDir: "src",
    outDir: "dist",
  },
  include: ["src"],
};

const readJson = (path: string): Tsconfig | undefined =>
  parse(fs.readFileSync(path, "utf8").replace(/^\uFEFF/, "")) as Tsconfig | undefined;

/** A compiler option, as written or as inherited. */
export function optionOf(file: JsonFile<Tsconfig>, name: string): unknown {
  const { extends: bases, compilerOptions } = file.value;
  const reader = { readConfig: (path: string) => ({ json: readJson(path), error: undefined }) };
  const inherited = bases === undefined || !fs.existsSync(file.path) ? [] : configChain(reader, file.path).slice(1);
  const all = [compilerOptions, ...inherited.map((path) => readJson(path)?.compilerOptions)];
  return all.map((options) => options?.[name]).find((value) => value !== undefined);
}

/** The tsconfig at `path` or, where that only refers to others, those. */
export function openConfigs(path: string): JsonFile<Tsconfig>[] {
  const root = new JsonFile(path, NEW_TSCONFIG);
  const { files, include, references } = root.value;
  if (files?.length !== 0 || include?.length || !Array.isArray(references)) return [root];
  return references.map((reference) => new JsonFile<Tsconfig>(findConfig(dirname(path), reference.path), {}));
}

export function addPlugin(file: JsonFile<Tsconfig>): void {
  const { extends: bases, compilerOptions } = file.value;
  const plugins = optionOf(file, "plugins");
  // A tsconfig's `plugins` replace those that it extends, so `extends` would lose either ours or the user's.
  if (Array.isArray(plugins)) {
    if (plugins.some((plugin: typeof PLUGIN | null) => plugin?.transform === PLUGIN.transform)) return;
    if (compilerOptions?.plugins) file.set(["compilerOptions", "plugins", -1], PLUGIN);
    else file.set(["compilerOptions", "plugins"], [...(plugins as unknown[]), PLUGIN]);
  } else if (Array.isArray(bases)) file.set(["extends", -1], BASE);
  else file.set(["extends"], bases === undefined ? BASE : [bases, BASE]);
}

/** From version 6, TypeScript loads no `@types` package unasked, so a new tsconfig would not know `process`. */
export function addNodeTypes({ manifest }: Setup, file: JsonFile<Tsconfig>): void {
  const { dependencies, devDependencies } = manifest.value;
  if (!fs.existsSync(file.path) && "@types/node" in { ...dependencies, ...devDependencies })
    file.set(["compilerOptions", "types"], ["node"]);
}

/** Nothing has been built here yet, and all its TypeScript is in src/, so no path or module format is relied on. */
function isUnused(setup: Setup): boolean {
  const files = [...foldersUnder([setup.directory], []).values()].flat();
  const isInSource = (path: string): boolean => path.startsWith(`${join(setup.directory, "src")}/`);
  const scripts = Object.values(setup.manifest.value.scripts ?? {});
  return (
    buildScript(setup) === undefined &&
    !scripts.some((script) => /\b(tsc|tsx|ts-node|node)\b/.test(String(script))) &&
    files.every((path) => !/\.[cm]?jsx?$/.test(path) && (!/\.[cm]?tsx?$/.test(path) || isInSource(path)))
  );
}

/** `tsc --init` names no output folder, and with the package.json of `npm init` it allows no import at all. */
export function completeStarter(setup: Setup, file: JsonFile<Tsconfig>): void {
  const isNew = isUnused(setup);
  const { include, files } = file.value;
  const hasLayout = ["outDir", "rootDir", "noEmit"].some((name) => optionOf(file, name) !== undefined);
  if (isNew && !hasLayout && !include && !files && optionOf(file, "verbatimModuleSyntax") === true) {
    file.set(["compilerOptions", "outDir"], "dist");
    file.set(["compilerOptions", "rootDir"], "src");
    file.set(["include"], ["src"]);
  }
  const followsNode = /^node/i.test(String(optionOf(file, "module")));
  if (!followsNode || optionOf(file, "verbatimModuleSyntax") !== true || setup.manifest.value.type === "module") return;
  if (isNew) setup.manifest.set(["type"], "module");
  else setup.steps.push('With "verbatimModuleSyntax", only an ES module can import. Run:\n  npm pkg set type=module');
}
