// Embedded messages, which the build parses, give what the run-time parser gives.
import fs from "node:fs";
import path from "node:path";
import * as esbuild from "esbuild";
import { StaticMessageSource } from "hairspring/i18n";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { recordedCases } from "../config/support.js";
import { build } from "../support/build.js";
import { runNode, stdoutOf } from "../support/process.js";

const HEAD = `import { Configuration, createContext } from "hairspring";
  import { MessageBundles, type MessageSource } from "hairspring/i18n";
  const show = (get: () => string) => { try { console.log(JSON.stringify(get())); } catch (error: any) { console.log(error.code); } };`;
const START = `@Configuration @MessageBundles("./m") class Config {}
  const source = (await createContext(Config)).get<MessageSource>();`;

test("embedded messages agree with every case recorded from Spring", async () => {
  const cases = recordedCases(new URL("fixtures/messages.jsonl", import.meta.url));
  const files = { "empty.properties": "" };
  const calls = cases.map((each, index) => {
    for (const [name, text] of Object.entries(each.files)) files[`c${index}/${name}`] = text;
    const present = each.basenames.filter((name) => Object.keys(each.files).some((file) => file.startsWith(name)));
    const given = [each.code, each.args, each.locale, each.default].map(
      (value) => JSON.stringify(value) ?? "undefined",
    );
    return `@Configuration @MessageBundles(${present.map((name) => `"./c${index}/${name}", `).join("")}"./empty") class C${index} {}
      const source${index} = (await createContext(C${index})).get<MessageSource>();
      show(() => source${index}.getMessage(${given}));`;
  });
  const codes = { missing: "no-such-message", format: "message-format" };
  const printed = await build({ ...files, "main.ts": HEAD + calls.join("\n") }, { compiler: "native" }).stdout();
  assert.equal(
    printed.trimEnd().split("\n"),
    cases.map((each) => codes[each.error] ?? JSON.stringify(each.result)),
  );
});

test("each format, and each way to write a locale, comes out as from the parser", async () => {
  const patterns = [
    "{0} and {1}, {2} }",
    "It''s '{'{0}'}'",
    "{0,number} {0,number,integer} {0,number,percent} {0,number,currency} {0,number,#,##0.00;(#)}",
    "{1,date} {1,time,short} {1,date,yyyy-MM-dd'T'HH} {1}",
    "{0,choice,0#none|1#one|1<{0,number,integer} on {1,date,long}|∞#{broken}}",
    "{0,choice,0#{broken}}",
    "{1,number}",
    "{0,date,qq}",
    "{0",
  ];
  const locales = ["en", "de_DE.UTF-8", "ar-EG-u-nu-arab", " DE-at ", "de-x", "zh-Hant-TW", "no locale"];
  const args = [1234.5, new Date(1e12)];
  const parser = new StaticMessageSource({ defaultLocale: "de" })
    .addMessage("where", "de", "deutsch")
    .addMessage("where", "", "base");
  patterns.forEach((pattern, index) => parser.addMessage(`m${index}`, "", pattern));
  const codes = ["where", ...patterns.map((_, index) => `m${index}`)];
  const expected = locales.flatMap((locale) =>
    codes.flatMap((code) =>
      [args, []].map((given) => {
        try {
          return JSON.stringify(parser.getMessage(code, given, locale));
        } catch (error) {
          return error.code;
        }
      }),
    ),
  );
  const built = build({
    "m.properties": `where=base\n${patterns.map((pattern, index) => `m${index}=${pattern}\n`).join("")}`,
    "m_de.properties": "where=deutsch\n",
    "main.ts": `${HEAD} ${START.replace('"./m"', '"./m", { defaultLocale: "de" }')}
      for (const locale of ${JSON.stringify(locales)}) for (const code of ${JSON.stringify(codes)})
        for (const args of [[1234.5, new Date(1e12)], []]) show(() => source.getMessage(code, args, locale));`,
  });
  assert.equal((await built.bundleStdout()).trimEnd().split("\n"), expected);
  assert.not.match(built.bundle(), "is not number, date, time or choice");
});

test("the parser is in a bundle only where a default message needs it", async () => {
  const program = (call: string) =>
    build(
      { "m.properties": "hi=Hello {0}\n", "main.ts": `${HEAD} ${START} show(() => ${call});` },
      { compiler: "native" },
    );
  const plain = program(`source.getMessage("other", [1200], "en", "{0} left")`);
  assert.is(await plain.bundleStdout(), '"1,200 left"\n');
  for (const absent of ["never closed", "currency", "weekday"]) assert.not.match(plain.bundle(), absent);
  for (const call of ["source.getMessage", "(source as any).getMessage", "source.getMessage.bind(source)"]) {
    assert.is(await program(`${call}("other", [0.5], "en", "It''s {0,number,percent}")`).stdout(), `"It's 50%"\n`);
  }
});

test("a locale that a module includes is a chunk of its own, and is refused until it is loaded", async () => {
  const built = build({
    "m.properties": "hi=Hello {0}\n",
    "m_de.properties": "hi=Hallo {0,number,integer}\n",
    "m_de_AT.properties": "hi=Servus\n",
    "german.ts": `import { includeMessages } from "hairspring/i18n"; includeMessages("./m", "de");`,
    "main.ts": `${HEAD} ${START}
      const greet = () => { for (const locale of ["en", "de", "de-AT"]) show(() => source.getMessage("hi", [1.2], locale)); };
      greet(); await import("./german.js"); greet();`,
  });
  const outdir = path.join(built.folder, "chunks");
  esbuild.buildSync({
    entryPoints: [path.join(built.folder, "dist/main.js")],
    outdir,
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
  });
  const holding = fs
    .readdirSync(outdir)
    .filter((name) => /Hallo|Servus/.test(fs.readFileSync(path.join(outdir, name), "utf8")));
  assert.match(holding.join(), /^german-\w+\.js$/);
  const printed = stdoutOf(await runNode(built.folder, ["chunks/main.js"]));
  assert.is(printed, '"Hello 1.2"\nno-such-message\nno-such-message\n"Hello 1.2"\n"Hallo 1"\n"Servus"\n');
});

test("an inclusion that would bring nothing is an error", () => {
  const { diagnostics } = build({
    "m.properties": "hi=Hello\n",
    "other_de.properties": "hi=Hallo\n",
    "main.ts": `${HEAD} ${START} import { includeMessages } from "hairspring/i18n";
      includeMessages("./m", "fr"); includeMessages("./other", "de"); includeMessages("./m", process.argv[2]!);`,
  });
  assert.equal(
    diagnostics.map(({ name }) => name),
    ["missing-resource", "invalid-call", "not-constant"],
  );
});

test.run();
