import fc from "fast-check";
import { createEnvironment, propertySources, tableSource } from "hairspring/wiring/config";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { fuzzing, recordedCases, thrownBy } from "./support.js";

/** Without the process's environment, where a name such as `env` may be set. */
const environmentOf = (properties: Record<string, string>) =>
  createEnvironment(propertySources(properties).slice(0, 1));

test("placeholders agree with every case recorded from Spring", () => {
  const cases = recordedCases(new URL("fixtures/placeholders.jsonl", import.meta.url));
  const codes: any = { missing: "missing-property", circular: "circular-placeholder" };
  assert.is(cases.length, 53);
  for (const { properties, text, result, error } of cases) {
    const resolve = () => environmentOf(properties).resolve(text);
    assert.is(error ? thrownBy(resolve).code : resolve(), error ? codes[error] : result, text);
  }
});

test("what Spring 6.2 added: escapes, colons in keys, and defaults that are only resolved when used", () => {
  const { resolve } = environmentOf({ a: "1", "x:y": "colon", kept: "\\${a}" });
  assert.is(resolve("\\${a} ${a} ${kept}"), "${a} 1 ${a}");
  assert.is(resolve("${x:y} ${x\\:y:no}"), "colon colon");
  assert.is(resolve("${a:${missing}}"), "1");
  assert.is(resolve("${open ${a}"), "${open 1");
});

test("the members of Object.prototype are not properties", () => {
  const environment = createEnvironment(propertySources({}));
  for (const key of ["toString", "constructor", "__proto__"]) assert.is(environment.get(key), undefined);
});

test("an error names every missing key and every step of a loop", () => {
  const embedded = tableSource("a file", Object.entries({ url: "${host}:${port}", a: "${b}", b: "${a}" }));
  const { resolve } = createEnvironment([embedded]);
  assert.match(thrownBy(() => resolve("${url}")).message, /host in url .* is not set\n.*port in url/);
  assert.match(thrownBy(() => resolve("${a}")).message, /a \(from .*\) -> b \(from .*\) -> a /);
});

test("an error withholds a key that comes out of a value given at start", () => {
  const given = propertySources({ password: "x${hunter2}y", stage: "hunter2", indirect: "${inner}" })[0]!;
  const { resolve } = createEnvironment([given, tableSource("a file", [["inner", "${host}"]])]);
  const messageOf = (text: string) => thrownBy(() => resolve(text)).message.split("\n  ")[1];
  assert.is(messageOf("${password}"), "a placeholder in password (from the properties option) is not set");
  assert.is(messageOf("${db.${stage}.url}"), "db.${stage}.url is not set");
  assert.is(messageOf("${indirect}"), "host in inner (from a file) is not set");
});

test("placeholders that expand without bound are refused", () => {
  const chain = (length: number, copies: number, last: string) =>
    Object.fromEntries(Array.from({ length }, (_, n) => [`k${n}`, n ? `\${k${n - 1}}`.repeat(copies) : last]));
  assert.is(thrownBy(() => environmentOf(chain(60, 10, "x")).get("k59")).code, "invalid-property");
  assert.is(thrownBy(() => environmentOf(chain(20_000, 1, "x")).get("k19999")).code, "invalid-property");
  assert.is(thrownBy(() => environmentOf({}).resolve("${".repeat(1e5) + "}".repeat(1e5))).code, "invalid-property");
  assert.is(environmentOf(chain(60, 10, "")).get("k59"), "");
  assert.is(environmentOf(chain(200, 1, "x")).get("k199"), "x");
  assert.is(environmentOf({ long: "x".repeat(2e6) }).get("long")!.length, 2e6);
  assert.is(environmentOf({}).resolve("${".repeat(1e5)).length, 2e5);
});

test("fuzz: a text built from a tree resolves to what the tree means", () => {
  const properties = { a: "1", b: "<${a}>", k1: "one" };
  const { part } = fc.letrec<{ part: [text: string, meaning: string] }>((tie) => ({
    part: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom<[string, string]>(["x", "x"], [":", ":"], ["{y}", "{y}"], ["${b}", "<1>"], ["${k${a}}", "one"]),
      fc.tuple(tie("part"), tie("part")).map(([a, b]): [string, string] => [a[0] + b[0], a[1] + b[1]]),
      tie("part").map(([text, meaning]): [string, string] => [`\${none:${text}}`, meaning]),
      tie("part").map(([text]): [string, string] => [`\${a:${text}}`, "1"]),
    ),
  }));
  fc.assert(
    fc.property(part, ([text, meaning]) => environmentOf(properties).resolve(text) === meaning),
    fuzzing,
  );
});

test("fuzz: any properties give a text or one of the documented errors", () => {
  const text = fc.string({ unit: fc.constantFrom("${", "${a}", "${b", ..."ab{}}:$\\"), maxLength: 12 });
  const property = fc.property(text, text, text, (a, b, asked) => {
    try {
      assert.type(environmentOf({ a, b }).resolve(asked), "string");
    } catch (error: any) {
      assert.match(error.code, /^(missing-property|circular-placeholder)$/);
    }
  });
  fc.assert(property, fuzzing);
});

test.run();
