import fs from "node:fs";
import { ReloadableMessageSource, StaticMessageSource } from "hairspring/i18n";
import { currentLocale, preferredLocale, withLocale } from "hairspring/i18n";
import { bundledMessageSource, fileBundle } from "hairspring/wiring/i18n";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { GBK_NAME, folderWith, recordedCases, savedForms, thrownBy } from "../config/support.js";

test("messages agree with every case recorded from Spring", () => {
  const cases = recordedCases(new URL("fixtures/messages.jsonl", import.meta.url));
  const codes: any = { missing: "no-such-message", format: "message-format" };
  assert.is(cases.length, 79);
  for (const each of cases) {
    const folder = folderWith(each.files);
    const present = each.basenames.filter((name: string) =>
      Object.keys(each.files).some((file) => file.startsWith(name)),
    );
    const source = bundledMessageSource(present.map((name: string) => fileBundle(`${folder}/${name}`)));
    const get = () => source.getMessage(each.code, each.args, each.locale, each.default);
    assert.is(
      each.error ? thrownBy(get).code : get(),
      each.error ? codes[each.error] : each.result,
      JSON.stringify(each),
    );
  }
});

function sourceNaming(locales: string[], defaultLocale?: string) {
  const source = new StaticMessageSource({ defaultLocale });
  for (const locale of locales) source.addMessage("where", locale, locale || "base");
  return (locale?: string) => source.getMessage("where", [], locale);
}

test("a locale may be spelled in any common way", () => {
  const where = sourceNaming(["", "zh", "zh_CN", "zh-TW", "sr_Latn", "de", "de_DE_1996", "es_419"]);
  const expected = {
    "zh-cn": "zh_CN",
    "zh-Hans-CN": "zh_CN",
    "zh-Hans": "zh_CN",
    "zh-Hant": "zh-TW",
    zh_SG: "zh",
    "sr-Latn-RS": "sr_Latn",
    "de_AT.UTF-8": "de",
    "de-DE-1996": "de_DE_1996",
    "de-u-co-phonebk": "de",
    "es-419": "es_419",
    fr: "base",
  };
  for (const [locale, found] of Object.entries(expected)) assert.is(where(locale), found, locale);
});

test("the default locale serves a call without one, a malformed one, and a language that has no messages", () => {
  const where = sourceNaming(["", "de", "fr"], "de_DE");
  assert.equal([where(), where("../../etc"), where("*"), where("ja"), where("fr")], ["de", "de", "de", "de", "fr"]);
  assert.throws(() => new StaticMessageSource({ defaultLocale: "German" }), /not a locale/);
  assert.throws(() => new StaticMessageSource().addMessages({ a: "b" }, "German"), /not a locale/);
});

test("each request keeps its own locale across await, and a given locale wins", async () => {
  const where = sourceNaming(["", "de", "fr"]);
  const request = (locale: string, delay: number) =>
    withLocale(locale, async () => {
      await new Promise((resolve) => setTimeout(resolve, delay));
      return [currentLocale(), where(), where("ja")];
    });
  assert.equal(await Promise.all([request("de-AT", 5), request("fr", 1)]), [
    ["de-AT", "de", "base"],
    ["fr", "fr", "base"],
  ]);
  assert.is(currentLocale(), undefined);
});

test("Accept-Language", () => {
  assert.is(preferredLocale("en;q=0.8, zh-cn, *;q=0.9"), "zh-CN");
  assert.is(preferredLocale("fr-CH, de;q=0.5, en;q=0.7", ["de", "en_US"]), "en_US");
  assert.is(preferredLocale("de-AT", ["de-DE", "de"]), "de");
  assert.is(preferredLocale("de;q=0, fr;q=x", ["de", "fr"]), undefined);
  for (const header of [undefined, null, "", "*", ";;,", "x".repeat(1e5)])
    assert.is(preferredLocale(header), undefined);
});

test("a reloadable source reads its files again once they are stale, and finds new ones", async () => {
  const folder = folderWith({ "m.properties": "a=one", "m_admin.properties": "a=\\u" });
  const [slow, quick] = [1000, 0.01].map(
    (cacheSeconds) => new ReloadableMessageSource({ basenames: [`file:${folder}/m`], cacheSeconds }),
  );
  fs.writeFileSync(`${folder}/m.properties`, "a=two");
  fs.writeFileSync(`${folder}/m_de.properties`, "a=zwei");
  await new Promise((resolve) => setTimeout(resolve, 20));
  assert.equal([slow!.getMessage("a", [], "de"), quick!.getMessage("a", [], "en")], ["one", "two"]);
  assert.is(quick!.getMessage("a", [], "de"), "zwei");
});

test("a reload that fails keeps the last good text and says so once", () => {
  const folder = folderWith({ "m.properties": "a=good" });
  const errors: any[] = [];
  const source = new ReloadableMessageSource({
    basenames: [`${folder}/m`],
    cacheSeconds: 0,
    onError: (e) => errors.push(e),
  });
  const twice = () => [source.getMessage("a"), source.getMessage("a")];
  fs.writeFileSync(`${folder}/m.properties`, "a=bad\nb=\\u1");
  assert.equal(twice(), ["good", "good"]);
  fs.rmSync(`${folder}/m.properties`);
  assert.equal(twice(), ["good", "good"]);
  fs.writeFileSync(`${folder}/m.properties`, "a=mended");
  assert.equal(twice(), ["mended", "mended"]);
  assert.equal(
    errors.map((error) => error.code),
    ["malformed-file", "no-such-resource"],
  );
  assert.match(errors[0].message, "m.properties:2:");
});

test("message files are read however they were saved, and the first read throws what is wrong", () => {
  const read = (content: Uint8Array, encoding?: string) =>
    new ReloadableMessageSource({ basenames: [`${folderWith({ "m.properties": content })}/m`], encoding }).getMessage(
      "a",
    );
  for (const [form, bytes] of Object.entries(savedForms("a=名称\n"))) assert.is(read(bytes), "名称", form);
  const gbk = Buffer.concat([Buffer.from("a="), GBK_NAME]);
  assert.is(read(gbk, "gbk"), "名称");
  assert.match(thrownBy(() => read(gbk)).message, /m\.properties:1: .*`encoding`/);
  assert.is(
    thrownBy(() => new ReloadableMessageSource({ basenames: [`${folderWith({})}/m`] })).code,
    "no-such-resource",
  );
});

test.run();
