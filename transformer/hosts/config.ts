// Finding and reading a tsconfig, on either compiler.
import fs from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, normalize, resolve } from "pathe";
import type { Compiler, Config } from "./compilers/compiler.js";
import { unlessAbsent } from "./disk-files.js";
import { formatProblem, isError } from "./problems.js";
import { SetupError } from "./setup-error.js";

const isFile = (path: string): boolean => unlessAbsent(() => fs.statSync(path).isFile()) === true;

/** With links followed, as Node and the bundlers name a file. */
export function realPath(path: string): string {
  return normalize(unlessAbsent(() => fs.realpathSync(path)) ?? path);
}

/** The nearest file of this name, in `directory` or above it. */
export function findUp(directory: string, name: string): string | undefined {
  for (let folder = directory; ; folder = dirname(folder)) {
    if (isFile(join(folder, name))) return join(folder, name);
    if (dirname(folder) === folder) return undefined;
  }
}

/** `given` is a file or a folder, as for `tsc -p`; without it, the nearest tsconfig.json from `cwd` upwards. */
export function findConfig(cwd: string, given?: string): string {
  const path =
    given === undefined
      ? findUp(resolve(cwd), "tsconfig.json")
      : [resolve(cwd, given), resolve(cwd, given, "tsconfig.json")].find(isFile);
  if (path) return join(realPath(dirname(path)), path.slice(path.lastIndexOf("/") + 1));
  if (given !== undefined) throw new SetupError(`There is no tsconfig at ${resolve(cwd, given)}.`);
  throw new SetupError(`There is no tsconfig.json in ${cwd} or above it. Create one with: npx hairspring init`);
}

function extendedPath(from: string, specifier: string): string | undefined {
  for (const candidate of [specifier, `${specifier}.json`, `${specifier}/tsconfig.json`]) {
    if (/^(\.\.?\/|\/|\w:)/.test(candidate)) {
      if (isFile(resolve(dirname(from), candidate))) return resolve(dirname(from), candidate);
      continue;
    }
    try {
      const path = createRequire(from).resolve(candidate);
      if (path.endsWith(".json")) return normalize(path);
    } catch {
      // The compiler reports a base that cannot be found.
    }
  }
  return undefined;
}

/** A tsconfig and all that it extends. */
export function configChain(compiler: Pick<Compiler, "readConfig">, path: string): string[] {
  const chain = new Set([path]);
  for (const file of chain) {
    const json = compiler.readConfig(file).json as { extends?: unknown } | null | undefined;
    for (const specifier of [json?.extends].flat()) {
      const base = typeof specifier === "string" && extendedPath(file, specifier);
      if (base) chain.add(base);
    }
  }
  return [...chain];
}

/** Throws a `SetupError` for a tsconfig that is missing or has errors. */
export function loadConfig(compiler: Compiler, path: string): Config {
  if (!isFile(path)) throw new SetupError(`There is no tsconfig at ${path}.`);
  const syntax = configChain(compiler, path).flatMap((file) => compiler.readConfig(file).error ?? []);
  const config = syntax.length === 0 ? compiler.parseConfig(path) : undefined;
  const errors = (config?.errors ?? syntax).filter(isError);
  if (config && errors.length === 0) return config;
  const reasons = errors.map((error) => formatProblem(error, dirname(path)));
  throw new SetupError(`Cannot use ${path}: ${reasons.join("\n")}`);
}

/** A tsconfig and those that it references, however indirectly. */
export function configFamily(path: string, read: (path: string) => Config): Config[] {
  const paths = new Set([path]);
  const family: Config[] = [];
  for (const each of paths) {
    family.push(read(each));
    for (const reference of family.at(-1)!.references) paths.add(findConfig(dirname(each), reference));
  }
  return family;
}

/** The folders in which a new file may join the project. */
export function includedFolders({ path, raw }: Config): string[] {
  const directory = dirname(path);
  const patterns = Array.isArray(raw.include) ? raw.include.map(String) : raw.files ? [] : ["."];
  return patterns.map((pattern) => {
    const fixed = resolve(directory, pattern.replace("${configDir}", ".").replace(/[^/]*[*?].*/, ""));
    return isFile(fixed) ? dirname(fixed) : fixed;
  });
}
