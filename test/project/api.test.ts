// What the package exports must keep working, so every change to it shows in a committed report.
import fs from "node:fs";
import path from "node:path";
import ts from "typescript";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { assertRecorded } from "../support/recorded.js";
import { root } from "../support/scratch.js";

const { exports } = JSON.parse(fs.readFileSync(path.join(root, "package.json"), "utf8"));
const entries = Object.entries(exports).flatMap(([subpath, { types }]) =>
  types ? [[path.posix.join("hairspring", subpath), path.join(root, types)]] : [],
);
const program = ts.createProgram(
  entries.map(([, file]) => file),
  { module: ts.ModuleKind.NodeNext, skipLibCheck: true, types: [] },
);
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true });

const exported = entries.map(([entry, file]) => {
  const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)));
  const names = symbols.map((symbol) => ({
    name: symbol.name,
    symbol: symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
  }));
  return { entry, names: names.sort((a, b) => (a.name < b.name ? -1 : 1)) };
});
const isForGeneratedCode = (entry: string) => entry.startsWith("hairspring/wiring");

test("the public API is the recorded one", () => {
  const print = (node) =>
    printer
      .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
      .replace(/^(export )?(default )?(declare )?/, "");
  const sections = exported.map(({ entry, names }) => {
    const lines = names.flatMap(({ symbol }) => symbol.declarations.map(print));
    return `==== ${entry}\n\n${lines
      .filter((line) => line)
      .join("\n")
      .replace(/^ +(#private|private .*);\n/gm, "")}\n`;
  });
  assertRecorded("api-report.txt", sections.join("\n"));
});

test("every public name has a doc comment", () => {
  const undocumented = exported
    .filter(({ entry }) => !isForGeneratedCode(entry))
    .flatMap(({ entry, names }) =>
      names
        .filter(({ symbol }) => symbol.getDocumentationComment(checker).length === 0)
        .map(({ name }) => `${entry}: ${name}`),
    );
  assert.equal(undocumented, []);
});

test.run();
