// Whatever a pointcut holds, it gives a result or a diagnostic.
import fs from "node:fs";
import path from "node:path";
import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { parsePointcut } from "../../transformer/features/aspects/pointcuts/parse.js";
import { MAX_NESTING, PointcutError } from "../../transformer/features/aspects/pointcuts/syntax.js";
import { build } from "../support/build.js";
import { diagnosticsOf, probe } from "./support.js";

const SEED = Number(process.env.FUZZ_SEED ?? 20_240_607);
const LONG_NAME = "a".repeat(200);

const recorded: string[] = fs
  .readFileSync(path.join(import.meta.dirname, "fixtures/pointcuts.jsonl"), "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line).expression);

const token = fc.oneof(
  { weight: 9, arbitrary: fc.constantFrom(...'( ) * . .. ... + , && || | ! @ < > [] [ # - \\ " \n'.split(" "), " ") },
  { weight: 3, arbitrary: fc.constantFrom("execution(", "within(", "@annotation(", "@within(", "bean(", "a0()") },
  { weight: 3, arbitrary: fc.constantFrom(..."async static not Shop Promise Array __proto__ constructor".split(" ")) },
  { weight: 1, arbitrary: fc.string({ unit: "binary", maxLength: 2 }) },
);
const soup = fc.array(token, { maxLength: 20, size: "max" }).map((tokens) => tokens.join(""));
const edit = fc.tuple(fc.nat(), fc.nat(4), fc.option(token, { nil: "" }));
const mutant = fc
  .tuple(fc.constantFrom(...recorded), fc.array(edit, { minLength: 1, maxLength: 3 }))
  .map(([original, edits]) =>
    edits.reduce((text, [at, length, inserted]) => {
      const start = at % (text.length + 1);
      return text.slice(0, start) + inserted + text.slice(start + length);
    }, original),
  );

const { type, pointcut } = fc.letrec<{ type: string; pointcut: string }>((tie) => {
  const of = (print: (...parts: string[]) => string, ...parts: fc.Arbitrary<string>[]) =>
    fc.tuple(...parts).map((given) => print(...given));
  const names = "* Shop *..S* string void Promise Array Map Object Timed Partial Probe Intl.Locale toString __proto__";
  const name = fc.constantFrom(...names.split(" "));
  const [inner, operand] = [tie("type"), tie("pointcut")];
  return {
    type: fc.oneof(
      { maxDepth: 2 },
      { weight: 6, arbitrary: of((text, plus) => text + plus, name, fc.constantFrom("", "+", "[]")) },
      of((text, argument) => `${text}<${argument}>`, name, inner),
      of((a, operator, b) => `(${a} ${operator} ${b})`, inner, fc.constantFrom("|", "||", "&&"), inner),
      of((prefix, text) => prefix + text, fc.constantFrom("!", "@Timed "), inner),
    ),
    pointcut: fc.oneof(
      { maxDepth: 2 },
      of((result, parameter) => `execution(${result} *(${parameter}, ..))`, inner, inner),
      of((owner) => `execution(* (${owner}).*(..))`, inner),
      of((designator, text) => `${designator}(${text})`, fc.constantFrom("@annotation", "@within", "bean"), name),
      of((owner, member) => `${owner}.${member}()`, name, name),
      of((a, operator, b) => `(${a} ${operator} ${b})`, operand, fc.constantFrom("||", "&& !"), operand),
    ),
  };
});

function buildWith(expressions: string[], more = "") {
  const main = `import { Component, annotation, createContext } from "hairspring";
export const Timed = annotation();
@Component export class Shop {
  @Timed async buy(item: string, ...more: Shop[]) { return new Map<string, number | undefined>(); }
  ${LONG_NAME}(${Array.from({ length: 60 }, (_, index) => `p${index}: string`).join(", ")}) {}
}
${more}
await createContext();`;
  return build({ "main.ts": main, "aspect.ts": probe(expressions) }, { compiler: "classic" });
}

test("the parser gives a result, or an error inside the text", () => {
  let parsed = 0;
  const parses = fc.property(fc.oneof(soup, mutant, pointcut), (text) => {
    try {
      parsePointcut(text);
      parsed++;
    } catch (error) {
      if (!(error instanceof PointcutError)) throw error;
      assert.ok(error.span.start >= 0 && error.span.start <= error.span.end && error.span.end <= text.length);
    }
  });
  fc.assert(parses, { seed: SEED, numRuns: 20_000 });
  assert.ok(parsed > 2_000 && parsed < 18_000, `${parsed} parsed, so one outcome is hardly tried`);
});

test("the compiler weaves each pointcut or reports it", async () => {
  const within = type.map((text) => `within(${text})`);
  const expressions = fc.sample(fc.oneof(soup, mutant, pointcut, within), { seed: SEED, numRuns: 1_200 });
  // These end a line of source, but JSON leaves them as they are.
  const written = expressions.filter((text) => !/[\u2028\u2029]/.test(text));
  const built = buildWith(written);
  const shop = built.compilation.contexts[0].variants[0].beans.find(({ name }) => name === "shop")!;
  const woven = new Set(shop.woven.flatMap(({ layers }) => layers.map(({ label }) => label)));
  assert.ok(woven.size > 50);
  for (const [index, text] of written.entries()) {
    const names = diagnosticsOf(built, index).map(({ name }) => name);
    if (woven.has(`@Before Probe.a${index}`)) assert.equal(names, [], text);
    else assert.match(names.join(), /^(bad|unused)-pointcut$/, text);
  }
});

// With backtracking, or with a named pointcut matched at each use, this test would never end.
test("wildcards and shared pointcuts take no exponential time", () => {
  const doubling = Array.from({ length: 45 }, (_, n) => `@Pointcut("p${n + 1}() || p${n + 1}()") p${n}() {}`);
  const built = buildWith(
    [
      `execution(* ${"*a".repeat(100)}*b(..))`,
      `execution(* *(${".., string, ".repeat(30)}.., number))`,
      `within(${"*..".repeat(100)}Nothing*)`,
      `bean(${"*".repeat(5_000)}x)`,
      "Doubling.p0()",
      Array.from({ length: 20_000 }, () => "bean(x)").join(" || "),
    ],
    `import { Pointcut } from "hairspring/aop";
class Doubling { ${doubling.join("\n")} @Pointcut("bean(x)") p45() {} }`,
  );
  assert.equal(
    built.diagnostics.map(({ name }) => name),
    [...Array(6).fill("unused-pointcut"), "unread-annotation"],
  );
});

test("nesting is taken up to the limit, and refused past it", () => {
  const nested = (depth: number) => [
    `${"(".repeat(depth)}bean(shop)${")".repeat(depth)}`,
    `${"!".repeat(depth)}bean(shop)`,
    `execution(${"Promise<".repeat(depth)}*${">".repeat(depth)} *(..))`,
    `execution(string${"[]".repeat(depth)} *(..))`,
  ];
  const chain = Array.from({ length: 3_000 }, (_, n) => `@Pointcut("p${n + 1}()") p${n}() {}`);
  const built = buildWith(
    [...nested(MAX_NESTING), ...nested(MAX_NESTING + 1), ...nested(50_000), "Chain.p0()"],
    `import { Pointcut } from "hairspring/aop";
class Chain { ${chain.join("\n")} @Pointcut("bean(shop)") p3000() {} }`,
  );
  const message = `The pointcut is nested more than ${MAX_NESTING} levels deep.`;
  assert.equal(
    built.errors.map((error) => error.message),
    Array(9).fill(message),
  );
  for (const index of nested(1).keys())
    assert.not(diagnosticsOf(built, index).some(({ name }) => name === "bad-pointcut"));
});

test.run();
