import fs from "node:fs";
import { deflateRawSync } from "node:zlib";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { examples } from "../../playground/web/examples/index.mjs";
import { fragmentOf, linkIn } from "../../playground/web/src/page/links.js";

// Links that people hold. Add one for each new version, and never change one.
const released = JSON.parse(fs.readFileSync(new URL("fixtures/links.json", import.meta.url), "utf8"));
const RELEASED_EXAMPLES = ["interfaces", "aspect", "scopes", "transaction", "xml", "mistake"];

const packed = (json: string) => `#v1=${deflateRawSync(json).toString("base64url")}`;
const filesIn = async (fragment: string) => [...((await linkIn(fragment)) as any).files];
const refusal = (fragment: string) => linkIn(fragment).then(String, (error) => error.message);

test("every released link still opens", async () => {
  for (const { fragment, files } of released) assert.equal(await filesIn(fragment), files);
  for (const id of RELEASED_EXAMPLES) {
    assert.equal(await linkIn(`#example=${id}`), { example: id });
    assert.ok(
      examples.some((example) => example.id === id),
      id,
    );
  }
});

test("any text survives a link, which holds only characters that are safe in a URL", async () => {
  const files = new Map([
    ["__proto__", "\0\r\n\ud800 🌀"],
    ["main.ts", ""],
    ["a b/<c>#?.xml", "é".repeat(300_000)],
  ]);
  const fragment = await fragmentOf(files);
  assert.match(fragment, /^#v1=[\w-]+$/);
  assert.equal(await filesIn(fragment), [...files]);
});

test("a damaged link is refused in words", async () => {
  const programs = [
    [],
    [["main.ts", 1]],
    [
      ["main.ts", ""],
      ["../x.ts", ""],
    ],
    [
      ["main.ts", ""],
      [7, ""],
    ],
    "text",
  ];
  const fragments = [released[0].fragment.slice(0, -30), "#v1=", "#v1=!", "#other", packed("null"), packed("{")];
  for (const fragment of [...fragments, ...programs.map((files) => packed(JSON.stringify({ files })))]) {
    assert.match(await refusal(fragment), "damaged", fragment);
  }
  assert.match(await refusal("#v2=abc"), "later release");
  assert.is(await linkIn(""), undefined);
});

test("a program that no link could open is not put in one", async () => {
  const files = [["main.ts", " ".repeat(3_000_000)]] as const;
  assert.match(await refusal(packed(JSON.stringify({ files }))), "too large");
  assert.match(await fragmentOf(new Map(files)).catch((error) => error.message), "too large");
});

test.run();
