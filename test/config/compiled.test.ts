// What a case folder cannot hold: bytes, files that appear after the build, and a browser.
import fs from "node:fs";
import path from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { build } from "../support/build.js";
import { writeFiles } from "../support/scratch.js";
import { GBK_NAME, recordedCases, savedForms } from "./support.js";

const GBK_FILE = Buffer.concat([Buffer.from("# old\nold="), GBK_NAME]);
const EVERY_BYTE = Buffer.from(Array.from({ length: 256 }, (_, byte) => byte));

test("file: sources and bundles are read at start, by createContextSync too, from a single bundled file", async () => {
  const built = build({
    "main.ts": `
      import { PropertySource, Value, createContextSync } from "hairspring";
      import { MessageBundles, type MessageSource } from "hairspring/i18n";
      @PropertySource("file:./a.properties", { encoding: "gbk" }) @PropertySource("file:b.json")
      @PropertySource("file:\${folder}/c.yaml") @PropertySource("file:.env") @PropertySource("file:\${extra}", { optional: true })
      @MessageBundles("file:./messages", { cacheSeconds: 0 })
      class Config { @Value("\${old} \${b} \${c.list} \${d.e}") text!: string; constructor(readonly messages: MessageSource) {} }
      try {
        const { text, messages } = createContextSync(Config).get(Config);
        console.log(text, messages.getMessage("hello"));
      } catch (error: any) { console.log(error.code, error.message); }`,
  });
  const write = (name: string, content: string | Uint8Array) =>
    fs.writeFileSync(path.join(built.folder, name), content);
  assert.is(built.report, "");
  assert.match(await built.stdout(), /^no-such-resource file:\.\/a\.properties does not exist/);
  write("a.properties", GBK_FILE);
  write("b.json", '{ "b": 1.10, "folder": "." }');
  write("c.yaml", "c:\n  list: [x, y]");
  write(".env", "D_E=env");
  write("messages.properties", "hello=Hello");
  assert.is(await built.bundleStdout(), "名称 1.10 x,y env Hello\n");
  write("extra.yml", "b: 2\nb: 3");
  assert.match(await built.bundleStdout({ env: { EXTRA: "extra.yml" } }), /^malformed-file file:extra\.yml:2: /);
  assert.not.match(built.bundle({ platform: "browser" }), /["']node:|\brequire\(/);
});

test("a file: source has documents, profile files and imports too, and warns of what it cannot follow", async () => {
  const built = build({
    "main.ts": `
      import { ConfigurationProperties, PropertySource, createContext } from "hairspring";
      console.warn = console.log;
      @PropertySource("file:conf/app.yaml", { profiles: true }) @PropertySource("file:.env", { profiles: true })
      @ConfigurationProperties("app") class App { hosts: string[] = []; db = ""; region = ""; port = 0; }
      const profiles = (process.env["P"]?.split(",") ?? []) as ("eu" | "us")[];
      console.log(JSON.stringify((await createContext(App, { profiles })).get(App)));`,
  });
  writeFiles(built.folder, {
    "conf/app.yaml": `spring.profiles.active: eu\napp.hosts: [a, b]\n---
spring.config.activate.on-profile: eu
spring.config.import: db/main.yaml, optional:absent.yaml, gone.yaml, other.json, vault://user:hunter2@secrets
app: { hosts: [z], db: own }`,
    "conf/db/main.yaml": "spring.config.import: ../db/../app.yaml\napp.db: imported",
    "conf/app-eu.yaml": "app.region: eu",
    "conf/app-us.yaml": "app.region: us",
    ".env": "APP_PORT=${APP_PORT:-3000}",
    ".env.us": "APP_PORT=${UNSET:-4000}",
  });
  const lines = async (P?: string) => (await built.stdout({ env: P ? { P } : {} })).trimEnd().split("\n");
  assert.equal(await lines(), [
    "file:conf/app.yaml cannot activate a profile. Pass it in the `profiles` option of createContext.",
    '{"hosts":["a","b"],"db":"","region":"","port":3000}',
  ]);
  const [gone, json, vault, values] = await lines("us,eu");
  assert.match(
    gone,
    "spring.config.import (from file:conf/app.yaml) is not followed: file:conf/gone.yaml does not exist",
  );
  assert.match(json, "other.json is not of the same format");
  assert.match(vault, /cannot import from vault: locations\.$/);
  assert.is(values, '{"hosts":["z"],"db":"imported","region":"eu","port":4000}');
  assert.match((await lines("eu,us")).at(-1)!, '"region":"us"');
});

test("the build's reading of a placeholder gives every result recorded from Spring", async () => {
  const cases = recordedCases(new URL("fixtures/placeholders.jsonl", import.meta.url));
  const starts = cases.map(
    ({ properties, text }, n) => `
      class C${n} { @Value(${JSON.stringify(text)}) text!: string; }
      await createContext(C${n}, { properties: ${JSON.stringify(properties)} })
        .then((context) => results.push(context.get(C${n}).text), (error) => results.push(error.code));`,
  );
  const main = `import { Value, createContext } from "hairspring";
    process.env = {};
    const results: string[] = [];
    ${starts.filter((_, n) => !cases[n].text.includes("#{")).join("")}
    console.log(JSON.stringify(results));`;
  const codes: any = { missing: "missing-property", circular: "circular-placeholder" };
  assert.equal(
    JSON.parse(await build({ "main.ts": main }, { compiler: "native" }).stdout()),
    cases.filter(({ text }) => !text.includes("#{")).map(({ result, error }) => codes[error] ?? result),
  );
});

test("embedded files give the same however they were saved, and binary ones survive", async () => {
  const saved = Object.values(savedForms("key=名称\n")).map((bytes, index) => [`s${index}.properties`, bytes] as const);
  const classes = saved.map(
    ([name], index) => `
      @PropertySource("./${name}") @MessageBundles("./s${index}") class C${index} {
        constructor(value: Value<string, "\${key}">, messages: MessageSource) { console.log(value, messages.getMessage("key")); }
      }
      await createContext(C${index});`,
  );
  const built = build({
    ...Object.fromEntries(saved),
    "old.properties": GBK_FILE,
    "all.bin": EVERY_BYTE,
    "bom.txt": "\ufeffa\r\n`${b}`\u2028",
    "main.ts": `
      import { PropertySource, Value, createContext } from "hairspring";
      import { MessageBundles, type MessageSource } from "hairspring/i18n";
      import type { Resource } from "hairspring/resources";
      ${classes.join("")}
      @PropertySource("./old.properties", { encoding: "gbk" }) @MessageBundles("./old", { encoding: "gbk" }) class Old {
        @Value("classpath:all.bin, classpath:bom.txt") files!: Resource[];
        constructor(value: Value<string, "\${old}">, messages: MessageSource) { console.log(value, messages.getMessage("old")); }
      }
      for (const file of (await createContext(Old)).get(Old).files) console.log((await file.bytes()).join());`,
  });
  const bytes = [EVERY_BYTE, Buffer.from("\ufeffa\r\n`${b}`\u2028")].map((each) => `${each.join()}\n`);
  assert.is(await built.bundleStdout(), "名称 名称\n".repeat(saved.length + 1) + bytes.join(""));
});

test("a file in an unnamed encoding, and files past the size limits, are refused by the build", () => {
  const large = (mebibytes: number) => new Uint8Array(mebibytes * 1024 * 1024);
  const { report } = build({
    "old.properties": GBK_FILE,
    "huge.bin": large(9),
    ...Object.fromEntries([1, 2, 3, 4, 5].map((n) => [`parts/${n}.bin`, large(7)])),
    "main.ts": `
      import { PropertySource, createContext, type Value } from "hairspring";
      import type { Resource } from "hairspring/resources";
      @PropertySource("./old.properties") class A { constructor(_: Value<Resource, "classpath:huge.bin">) {} }
      class B { constructor(_: Value<Resource[], "classpath:parts/*">) {} }
      await createContext(A);
      await createContext(B);`,
  });
  assert.match(
    report,
    /src\/old\.properties:2:1 - error \[malformed-file\] The bytes are not UTF-8[^]*`encoding` option/,
  );
  assert.match(report, "[resource-too-large] classpath:huge.bin has 9.0 MiB");
  assert.match(report, "[resource-too-large] With classpath:parts/5.bin, the embedded files pass 32 MiB");
});

test.run();
