import { test } from "uvu";
import * as assert from "uvu/assert";
import { withPage } from "../support/browser.js";
import { build } from "../support/build.js";

const MAIN = `
  import { ComponentScan, ConfigurationProperties, PropertySource, Value, createContext, type Environment } from "hairspring";
  import { MessageBundles, withLocale, type MessageSource } from "hairspring/i18n";
  import type { Resource, ResourceLoader } from "hairspring/resources";
  import { Min, validate, type ValidationContext } from "hairspring/validation";
  @ConfigurationProperties("db") class Db { @Min(1) poolSize = 1; host!: string; }
  @ComponentScan @PropertySource("./app.yaml") @PropertySource("file:./app.env", { optional: true }) @MessageBundles("./messages")
  class App {
    @Value("classpath:logo.bin") logo!: Resource;
    @Value("\${path:unset}") path!: string;
    constructor(readonly db: Db, readonly environment: Environment, readonly loader: ResourceLoader,
      readonly messages: MessageSource, readonly validation: ValidationContext) {}
  }
  async function run() {
    const app = (await createContext(App, { properties: { "db.pool-size": "8" } })).get(App);
    return [
      "process" in globalThis, app.db.poolSize, app.db.host, app.path, app.environment.get("db.host"),
      (await app.logo.bytes()).join(), await app.loader.getResource("file:./app.env").exists(),
      await app.loader.getResource("data:,hi").text(), withLocale("de", () => app.messages.getMessage("total", [1234.5])),
      validate(Db, { poolSize: 0 }, app.validation)[0].message,
    ];
  }
  Object.assign(globalThis, { outcome: run() });`;

test("properties, resources, messages and validation work from one bundle, in a page and in a worker", async () => {
  const script = build(
    {
      "main.ts": MAIN,
      "app.yaml": "db:\n  host: 数据库\n",
      "logo.bin": new Uint8Array([0, 255, 128]),
      "messages.properties": "total=Total {0}\nMin=Below {1}",
      "messages_de.properties": "total=Summe {0}",
    },
    { compiler: "classic" },
  ).bundle({ platform: "browser", format: "iife" });
  const expected = [false, 8, "数据库", "unset", "数据库", "0,255,128", false, "hi", "Summe 1.234,5", "Below 1"];

  await withPage("services in a browser", async (page, problems) => {
    await page.addScriptTag({ content: script });
    assert.equal(await page.evaluate("outcome"), expected);
    const source = JSON.stringify(`${script}; outcome.then(postMessage, (error) => postMessage(String(error)));`);
    const worker = `new Worker(URL.createObjectURL(new Blob([${source}])))`;
    assert.equal(
      await page.evaluate(`new Promise((done) => { ${worker}.onmessage = ({ data }) => done(data); })`),
      expected,
    );
    assert.equal(problems, []);
  });
});

test.run();
