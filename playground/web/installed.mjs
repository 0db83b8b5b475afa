// What a program in the playground finds installed.
import fs from "node:fs";
import path from "node:path";

const root = path.resolve(import.meta.dirname, "../..");
const read = (name) => fs.readFileSync(path.join(root, name), "utf8");
const { name, version, type, exports } = JSON.parse(read("package.json"));

const FOR_NODE = /^\.\/(node|(wiring\/)?jobs|sql\/(postgres|mysql))$/;
const entries = Object.entries(exports).filter(
  ([subpath, target]) => /^\.\/dist\/(runtime|parsers)\//.test(target.default) && !FOR_NODE.test(subpath),
);

const specifiers = entries.map(([subpath]) => path.posix.join(name, subpath));

/** The runner's worker holds the whole runtime, so that an edit bundles only the program. */
export function runtimeModule() {
  const imports = specifiers.map((specifier, index) => `import * as entry${index} from "${specifier}";\n`);
  const table = specifiers.map((specifier, index) => `"${specifier}": entry${index}`);
  return `${imports.join("")}globalThis.installedModules = { ${table.join(", ")} };`;
}

/** For each entry point, a module that takes its exports from the runner's worker. */
export function standIns() {
  return Promise.all(
    specifiers.map(async (specifier) => {
      const names = Object.keys(await import(specifier)).join(", ");
      return [`/runtime/${specifier}.js`, `export const { ${names} } = globalThis.installedModules["${specifier}"];`];
    }),
  );
}

function standardLibrary() {
  const names = new Set(["es2023", "esnext.disposable", "webworker", "webworker.iterable", "webworker.asynciterable"]);
  const files = [];
  for (const each of names) {
    const text = read(`node_modules/typescript/lib/lib.${each}.d.ts`);
    for (const [, referenced] of text.matchAll(/^\/\/\/ <reference lib="(.+?)"/gm)) names.add(referenced);
    files.push([`/lib/lib.${each}.d.ts`, text]);
  }
  return files;
}

/** Paths and texts, as the compiler's worker sees them. */
export function declarations() {
  const own = fs
    .readdirSync(path.join(root, "dist"), { recursive: true })
    .map((file) => `dist/${file.replaceAll(path.sep, "/")}`)
    .filter((file) => /^dist\/(runtime|parsers)\/.*\.d\.ts$/.test(file));
  const manifest = JSON.stringify({ name, version, type, exports: Object.fromEntries(entries) });
  return [
    ...standardLibrary(),
    ...own.map((file) => [`/node_modules/${name}/${file}`, read(file)]),
    [`/node_modules/${name}/package.json`, manifest],
    ["/node_modules/sql.js/index.d.ts", read("playground/web/node_modules/@types/sql.js/index.d.ts")],
    ["/app/package.json", JSON.stringify({ name: "playground", type: "module" })],
  ];
}
