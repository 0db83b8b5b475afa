// Pointcuts select what AspectJ selects: every method of the model is called, and each advice says where it ran.
import fs from "node:fs";
import path from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { build } from "../support/build.js";
import { callingAll, diagnosticsOf, heard, probe } from "./support.js";

const fixtures = path.join(import.meta.dirname, "fixtures");
const read = (file: string) => fs.readFileSync(path.join(fixtures, file), "utf8");
const cases: { expression: string; matches?: string[] }[] = read("pointcuts.jsonl")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));
const valid = cases.filter(({ matches }) => matches);
const STATIC = "util.TextFormat.join";

const model = Object.fromEntries(
  fs
    .readdirSync(path.join(fixtures, "model"), { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".ts"))
    .map((file) => [file, read(`model/${file}`)]),
);
const concrete = Object.keys(model).filter((file) => model[file].includes("export class"));
const nameOf = (file: string) => path.basename(file, ".ts");
const main = callingAll(
  concrete.map((file) => `import { ${nameOf(file)} } from "./${file.replace(/ts$/, "js")}";`).join("\n"),
  concrete.map(nameOf),
);
const buildWith = (expressions: string[]) => build({ ...model, "main.ts": main, "aspect.ts": probe(expressions) });

test("advice runs for the methods that AspectJ matches", async () => {
  const built = buildWith(valid.map(({ expression }) => expression));
  const methods = heard(await built.stdout(), valid.length);
  assert.equal(
    valid.map(({ expression }, index) => [expression, methods[index]]),
    valid.map(({ expression, matches }) => [expression, matches!.filter((method) => method !== STATIC)]),
  );
});

test("the static method matches as in AspectJ, and is passed over", () => {
  const built = buildWith(valid.map(({ expression }) => `(${expression}) && execution(static * *(..))`));
  const isPassedOver = (index: number) => diagnosticsOf(built, index)[0].notes.length > 0;
  assert.equal(
    valid.filter((_, index) => isPassedOver(index)),
    valid.filter(({ matches }) => matches!.includes(STATIC)),
  );
});

test("what AspectJ rejects is a bad pointcut", () => {
  const invalid = cases.filter(({ matches }) => !matches).map(({ expression }) => expression);
  const built = buildWith(invalid);
  assert.is(valid.length + invalid.length, 257);
  assert.equal(
    invalid.map((expression, index) => [expression, diagnosticsOf(built, index).map(({ name }) => name)]),
    invalid.map((expression) => [expression, ["bad-pointcut"]]),
  );
});

test.run();
