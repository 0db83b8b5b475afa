// The direction of dependencies that docs/architecture.md describes.
import fs from "node:fs";
import path from "node:path";
import ts from "typescript";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { componentsOf, reachable } from "../../transformer/resolve/graph/components.js";
import { listFiles, root } from "../support/scratch.js";

const files = ["runtime", "parsers", "transformer"].flatMap((folder) =>
  listFiles(path.join(root, folder))
    .filter((name) => name.endsWith(".ts"))
    .map((name) => `${folder}/${name}`),
);

function importsOf(file: string) {
  const { statements } = ts.createSourceFile(
    file,
    fs.readFileSync(path.join(root, file), "utf8"),
    ts.ScriptTarget.Latest,
  );
  return statements
    .filter((each) => each.moduleSpecifier)
    .map(({ moduleSpecifier: { text }, importClause, isTypeOnly }) => ({
      target: text.startsWith(".") ? path.posix.join(path.posix.dirname(file), text).replace(/\.js$/, ".ts") : text,
      typeOnly: Boolean(isTypeOnly || importClause?.isTypeOnly),
    }));
}

const imports = new Map(files.map((file) => [file, importsOf(file)]));
const loadedBy = (file: string) =>
  (imports.get(file) ?? []).filter(({ typeOnly }) => !typeOnly).map(({ target }) => target);

const importedBy = (file: string) =>
  (imports.get(file) ?? []).map(({ target }) => target).filter((target) => imports.has(target));

/** The imports, type-only ones too, that `isWrong` refuses. */
const offending = (isWrong: (file: string, target: string) => unknown) =>
  files.flatMap((file) =>
    importedBy(file)
      .filter((target) => isWrong(file, target))
      .map((target) => `${file} -> ${target}`),
  );

const inner = (...names: string[]) => names.map((name) => `transformer/${name}`);
const SHARED = ["runtime/", ...inner("model/", "diagnostics/")];
const ALLOWED = {
  "runtime/": [],
  "parsers/": ["runtime/"],
  "transformer/model/": ["runtime/"],
  "transformer/diagnostics/": inner("model/"),
  "transformer/typescript/": SHARED,
  "transformer/read/": [...SHARED, ...inner("typescript/")],
  "transformer/resolve/": SHARED,
  "transformer/emit/": [...SHARED, ...inner("compilation.ts")],
  "transformer/features/": [...SHARED, "parsers/", ...inner("typescript/", "read/", "resolve/", "emit/")],
  "transformer/graph/": [...SHARED, ...inner("compilation.ts")],
};

test("each layer imports only those below it", () => {
  const isWrong = (file: string, target: string) =>
    Object.entries(ALLOWED).some(
      ([layer, below]) => file.startsWith(layer) && ![layer, ...below].some((each) => target.startsWith(each)),
    );
  assert.equal(offending(isWrong), []);
});

const featureOf = (file: string) => /^transformer\/features\/([^/]+)\//.exec(file)?.[1];

test("a feature is used only through its index, and registers its diagnostics through its catalogue", () => {
  const isWrong = (file: string, target: string) => {
    const feature = featureOf(target);
    const entry = file === "transformer/features/catalogue.ts" ? "catalogue.ts" : "index.ts";
    return feature && feature !== featureOf(file) && target !== `transformer/features/${feature}/${entry}`;
  };
  assert.equal(offending(isWrong), []);
});

test("inside a feature, data flows from read to resolve to emit", () => {
  const phaseOf = (file: string) => /^transformer\/(?:features\/[^/]+\/)?(read|resolve|emit)\//.exec(file)?.[1];
  // Resolving decides which of the user's files are read, so it may call a feature's reader of them.
  const isWrong = (file: string, target: string) => {
    const [from, to] = [phaseOf(file), phaseOf(target)];
    return from && to && from !== to && !(from === "resolve" && to === "read" && featureOf(target));
  };
  assert.equal(offending(isWrong), []);
});

test("hosts reach the compiler only through its entry", () => {
  const isWrong = (file: string, target: string) =>
    file.startsWith("transformer/hosts/") && /^transformer\/(resolve|emit)\//.test(target);
  assert.equal(offending(isWrong), []);
});

test("docs/architecture.md shows every folder", () => {
  const page = fs.readFileSync(path.join(root, "docs/architecture.md"), "utf8");
  const parts = files.flatMap((file) => featureOf(file) ?? /^transformer\/[^/]+\/?/.exec(file)?.[0] ?? []);
  assert.equal(
    [...new Set(parts)].filter((part) => !page.includes(`\`${part}\``)),
    [],
  );
});

const outside = (entries: string[]) => [...reachable(entries, loadedBy)].filter((target) => !imports.has(target));

/** The entry points that have a library of their own. */
const LIBRARIES = {
  "runtime/wiring/cache.ts": ["lru-cache"],
  "runtime/wiring/schedule.ts": ["croner"],
  "runtime/wiring/jobs.ts": ["pg-boss"],
};

test("an entry point of the runtime imports no package but its own library", () => {
  const { exports } = JSON.parse(fs.readFileSync(path.join(root, "package.json"), "utf8"));
  const entries = Object.values(exports).flatMap((entry) => /runtime\/.*(?=\.js$)/.exec(entry.default)?.[0] ?? []);
  for (const entry of entries.map((name) => `${name}.ts`)) {
    const later = [...reachable([entry], loadedBy)]
      .filter((file) => imports.has(file))
      .flatMap((file) => [...fs.readFileSync(path.join(root, file), "utf8").matchAll(/await import\("([^.].*?)"\)/g)]);
    const packages = [...outside([entry]), ...later.map(([, name]) => name)].filter((name) => !/^(node:|#)/.test(name));
    assert.equal(packages, LIBRARIES[entry] ?? [], entry);
  }
});

test("neither the runtime's main entry nor the compiler imports a Node module", () => {
  assert.equal(
    outside(["runtime/core/index.ts", "runtime/wiring/index.ts", "transformer/compile.ts"]).filter((name) =>
      name.startsWith("node:"),
    ),
    [],
  );
});

test("no modules import each other, not even for types", () => {
  assert.equal(
    componentsOf(files, importedBy).filter((members) => members.length > 1),
    [],
  );
});

test.run();
