// Writes a TypeScript project and builds it into one minified file.
import fs from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { runNode } from "./compare.mjs";
import { rootFolder, scratchFolder } from "./settings.mjs";

const TSC = path.join(rootFolder, "node_modules/typescript-native/bin/tsc");

const COMPILER_OPTIONS = {
  target: "es2022",
  module: "nodenext",
  lib: ["es2023", "esnext.disposable"],
  types: ["node"],
  strict: true,
  skipLibCheck: true,
  rootDir: "src",
  outDir: "out",
};

/** What the containers that read constructor types at run time need. */
export const DECORATOR_METADATA = { experimentalDecorators: true, emitDecoratorMetadata: true };

/** The files under a folder, by relative path, for `writeProject`. */
export function readSources(folder) {
  const names = fs.readdirSync(folder, { recursive: true });
  const files = names.filter((name) => fs.statSync(path.join(folder, name)).isFile());
  return Object.fromEntries(files.map((name) => [name, fs.readFileSync(path.join(folder, name), "utf8")]));
}

/** Writes `sources` (text by path) as the src/ of a new project, bench/.tmp/<name>/, and returns that folder. */
export function writeProject(name, sources, compilerOptions = {}) {
  const folder = path.join(scratchFolder, name.toLowerCase().replace(/[^\w/]+/g, "-"));
  const tsconfig = { compilerOptions: { ...COMPILER_OPTIONS, ...compilerOptions }, include: ["src"] };
  const files = [
    ["package.json", JSON.stringify({ name: "workload", type: "module" })],
    ["tsconfig.json", JSON.stringify(tsconfig, null, 2)],
    ...Object.entries(sources).map(([file, text]) => [`src/${file}`, text]),
  ];
  fs.rmSync(folder, { recursive: true, force: true });
  for (const [file, text] of files) {
    fs.mkdirSync(path.dirname(path.join(folder, file)), { recursive: true });
    fs.writeFileSync(path.join(folder, file), text);
  }
  return folder;
}

/** Type-checks a project and emits it. A compiler returns the esbuild options that bundle its result. */
export function withTsc(folder) {
  runNode([TSC, "-p", folder]);
  return { entryPoints: ["out/main.js"] };
}

/** Type-checks a project, and leaves its compilation to Hairspring's esbuild plugin. */
export async function withHairspring(folder) {
  runNode([TSC, "-p", folder, "--noEmit"]);
  const { default: hairspring } = await import("hairspring/esbuild");
  return { entryPoints: ["src/main.ts"], plugins: [hairspring()] };
}

/** Compiles and bundles a project's src/main.ts. Returns the bundle's `file`, and its size in `bytes` and as `gzip`. */
export async function bundleProject(folder, compile = withTsc, esbuildOptions = {}) {
  const file = path.join(folder, "bundle.mjs");
  await build({
    absWorkingDir: folder,
    outfile: file,
    bundle: true,
    minify: true,
    format: "esm",
    platform: "node",
    mainFields: ["module", "main"],
    target: "es2022",
    legalComments: "none",
    logLevel: "warning",
    ...(await compile(folder)),
    ...esbuildOptions,
  });
  const code = fs.readFileSync(file);
  return { file, bytes: code.length, gzip: gzipSync(code, { level: 9 }).length };
}
