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

const SHARED = ["transformer/model/", "transformer/diagnostics/", "runtime/"];
const ALLOWED = {
  "runtime/": [],
  "parsers/": ["runtime/"],
  "transformer/model/": SHARED,
  "transformer/diagnostics/": SHARED,
  "transformer/typescript/": SHARED,
  "transformer/read/": [...SHARED, "transformer/typescript/", "parsers/"],
  "transformer/resolve/": [...SHARED, "transformer/read/files/", "transformer/read/xml/"],
  "transformer/emit/": [...SHARED, "transformer/compilation.ts"],
  "transformer/plugins/": [
    ...SHARED,
    "transformer/resolve/",
    "transformer/emit/",
    "transformer/read/files/",
    "transformer/read/xml/",
  ],
};

test("each layer imports only those below it", () => {
  const wrong = Object.entries(ALLOWED).flatMap(([layer, below]) =>
    files
      .filter((file) => file.startsWith(layer))
      .flatMap((file) =>
        imports
          .get(file)
          .filter(({ target }) => imports.has(target) && ![layer, ...below].some((each) => target.startsWith(each)))
          .map(({ target }) => `${file} -> ${target}`),
      ),
  );
  assert.equal(wrong, []);
});

test("hosts reach the compiler only through its entry", () => {
  const inner = /^transformer\/(resolve|emit|plugins)\//;
  const wrong = files
    .filter((file) => file.startsWith("transformer/hosts/"))
    .flatMap((file) =>
      loadedBy(file)
        .filter((target) => inner.test(target))
        .map((target) => `${file} -> ${target}`),
    );
  assert.equal(wrong, []);
});

test("the runtime imports no package, and neither its main entry nor the compiler a Node module", () => {
  const outside = (entries: string[]) => [...reachable(entries, loadedBy)].filter((target) => !imports.has(target));
  assert.equal(
    outside(files.filter((file) => file.startsWith("runtime/"))).filter((name) => !/^(node:|#)/.test(name)),
    [],
  );
  assert.equal(
    outside(["runtime/core/index.ts", "runtime/wiring/index.ts", "transformer/compile.ts"]).filter((name) =>
      name.startsWith("node:"),
    ),
    [],
  );
});

test("no modules load each other", () => {
  assert.equal(
    componentsOf(files, loadedBy).filter((members) => members.length > 1),
    [],
  );
});

test.run();
