// Writes a TypeScript project and builds it into one minified file.
import fs from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { runNode } from "./compare.mjs";
import { rootFolder, scratchFolder, selected } from "./settings.mjs";

const TSC = path.join(rootFolder, "node_modules/typescript-native/bin/tsc");
const HAIRSPRING = path.join(rootFolder, "dist/transformer/hosts/cli/main.js");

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

/** What the containers that read constructor types at run time need; tslib saves each file a copy of the helpers. */
export const DECORATOR_METADATA = { experimentalDecorators: true, emitDecoratorMetadata: true, importHelpers: true };

/** NestJS loads its optional packages on demand, and its CommonJS plug-ins `require` Node's modules. */
export const NESTJS_BUNDLING = {
  external: [
    "class-transformer",
    "class-validator",
    "@nestjs/microservices",
    "@nestjs/platform-express",
    "@nestjs/websockets",
  ],
  banner: { js: 'import{createRequire as $require}from"node:module";const require=$require(import.meta.url);' },
};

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

/** The same with `hairspring build`. */
export function withHairspring(folder) {
  runNode([HAIRSPRING, "build", "-p", folder]);
  return { entryPoints: ["out/main.js"] };
}

/**
 * Builds a program for each contender that the command line leaves in, and returns the bundles by name. A contender
 * is `{ name, compilerOptions?, compile?, bundling? }`, the last being options of esbuild.
 */
export async function bundleEach(label, contenders, sourcesOf) {
  const bundles = {};
  for (const contender of contenders.filter(({ name }) => selected(name))) {
    const { name, compilerOptions, compile, bundling } = contender;
    const folder = writeProject(`${label}/${name.replace(/^@|\/.*/g, "")}`, sourcesOf(contender), compilerOptions);
    bundles[name] = await bundleProject(folder, compile, bundling);
  }
  return bundles;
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
    mainFields: ["es2015", "module", "main"],
    target: "es2022",
    legalComments: "none",
    logLevel: "warning",
    ...(await compile(folder)),
    ...esbuildOptions,
  });
  const code = fs.readFileSync(file);
  return { file, bytes: code.length, gzip: gzipSync(code, { level: 9 }).length };
}

/** The sources of a program kept in a suite's folder: those in shared/, and those in a contender's `folder`. */
export function sourcesIn(suiteFolder, { folder: own, entry = "main" }) {
  const under = (name) =>
    Object.entries(readSources(path.join(suiteFolder, name))).map(([file, text]) => [`${name}/${file}`, text]);
  return {
    ...Object.fromEntries([...under("shared"), ...under(own)]),
    "main.ts": `export * from "./${own}/${entry}.js";\n`,
  };
}
