import fc from "fast-check";
import { StaticMessageSource } from "hairspring/i18n";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { fuzzing, thrownBy } from "../config/support.js";

process.env["TZ"] = "Asia/Shanghai";

const source = new StaticMessageSource();
const format = (pattern: string, value: unknown, locale = "en_US") =>
  source.getMessage("code", [value], locale, pattern).replace(/[\u00a0\u202f]/g, " ");

test("number patterns", () => {
  const cases = [
    ["#,##0.00", 1234.5, "1,234.50"],
    ["#", 1234567, "1234567"],
    ["000", 7, "007"],
    ["#.##", 0.5, "0.5"],
    ["#.00", 0.5, ".50"],
    ["0.0%", 0.256, "25.6%"],
    ["$#,##0;($#,##0)", -1200, "($1,200)"],
    ["'#'0 kg", -3, "-#3 kg"],
    ["0.00E00", 12345, "1.23E04"],
    ["¤0.00", 2, "$2.00"],
    ["integer", 12345678901234567890n, "12,345,678,901,234,567,890"],
  ] as const;
  for (const [style, value, text] of cases) assert.is(format(`{0,number,${style}}`, value), text, style);
  assert.is(format("{0,number,#,##0.00}", 1234.5, "de_DE"), "1.234,50");
});

test("the currency is that of the locale's region, and none is claimed without one", () => {
  const texts = ["en_US", "de_DE", "zh_CN", "ja_JP", "en"].map((locale) =>
    format("{0,number,currency}", 1234.5, locale),
  );
  assert.equal(texts, ["$1,234.50", "1.234,50 €", "¥1,234.50", "￥1,234", "¤1,234.50"]);
});

test("dates and times", () => {
  const date = new Date("2024-03-05T06:07:08.009Z");
  const cases = [
    ["{0}", "en_US", "3/5/24, 2:07 PM"],
    ["{0,date}", "en_US", "Mar 5, 2024"],
    ["{0,date,long}", "zh_CN", "2024年3月5日"],
    ["{0, DATE, Full}", "de_DE", "Dienstag, 5. März 2024"],
    ["{0,time}", "de_DE", "14:07:08"],
    ["{0,time,short}", "en_US", "2:07 PM"],
    ["{0,date,yyyy-MM-dd'T'HH:mm:ss.SSSXXX}", "en_US", "2024-03-05T14:07:08.009+08:00"],
    ["{0,date,EEE, d MMM ''yy h a Z}", "en_US", "Tue, 5 Mar '24 2 PM +0800"],
    ["{0,date,d MMMM}", "ru_RU", "5 марта"],
    ["{0,date,yyyy年MMM}", "zh_CN", "2024年3月"],
  ] as const;
  for (const [pattern, locale, text] of cases) assert.is(format(pattern, date, locale), text, pattern);
  assert.is(format("{0,date,yyyy}", date.getTime()), "2024");
});

test("what cannot be formatted names the message and the reason", () => {
  const cases = [
    ["{0", 1, "never closed"],
    ["{0,date}", "today", "argument 0 is not a valid date"],
    ["{0,date}", new Date(NaN), "argument 0 is not a valid date"],
    ["{0,number}", "1", "argument 0 is not a number"],
    ["{0,date,qq}", 1, '"q"'],
    ["{0,number,0.0.0}", 1, "0.0.0"],
    ["{0,choice,1#a|0#b}", 1, "do not ascend"],
    ["{0,choice,x#a}", 1, "not a number"],
    ["{0,choice,0#<b>}", 1, "write it as '<'"],
    ["{0,choice,}", 1, "no limit"],
  ] as const;
  for (const [pattern, value, reason] of cases) {
    const error = thrownBy(() => format(pattern, value));
    assert.is(error.code, "message-format", pattern);
    assert.match(error.message, '"code"');
    assert.match(error.message, reason);
  }
});

test("fuzz: quoted text and arguments come out as they went in", () => {
  const text = fc.string({ unit: fc.constantFrom(..."a{}'0,#|$& ") });
  const property = fc.property(text, text, (literal, argument) => {
    const quoted = literal.replaceAll("'", "''").replace(/[{}].*/, "'$&'");
    return format(`${quoted}-{0}`, argument) === `${literal}-${argument}`;
  });
  fc.assert(property, fuzzing);
});

test("fuzz: any pattern, value and locale give a text or the documented error", () => {
  const pieces = ["{0", "{0,number,", "{0,date,", "{0,choice,", "0#", "1<", ..."{}}}',|#0.;%E¤yM∞- "];
  const pattern = fc.string({ unit: fc.constantFrom(...pieces), maxLength: 10 });
  const value = fc.oneof(fc.double(), fc.bigInt(), fc.date(), fc.string(), fc.constant(null));
  const locale = fc.oneof(fc.constantFrom("en", "de_DE", "ar-EG"), fc.string({ unit: fc.constantFrom(..."enUSx1_-") }));
  const property = fc.property(pattern, value, locale, (...given) => {
    try {
      assert.type(format(...given), "string");
    } catch (error: any) {
      assert.is(error.code, "message-format", error.stack);
    }
  });
  fc.assert(property, fuzzing);
});

test.run();
