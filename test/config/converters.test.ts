import * as wiring from "hairspring/wiring/config";
import { test } from "uvu";
import * as assert from "uvu/assert";

function check(convert: (text: string) => unknown, accepted: Record<string, unknown>, refused: string[]) {
  for (const [text, value] of Object.entries(accepted)) assert.equal(convert(text), value, text);
  for (const text of refused) assert.is(convert(text), undefined, text);
}

test("numbers", () => {
  const accepted = { " 8080\t": 8080, "-1.5": -1.5, "+.5": 0.5, "1e3": 1000, "0x1F": 31, "-0x10": -16, "010": 10 };
  const refused = ["", " ", "80px", "1,5", "1_000", "NaN", "Infinity", "1e999", "9007199254740993", "--1", "0b1"];
  check(wiring.toNumber, accepted, refused);
  check(wiring.toBigInt, { " 9007199254740993 ": 9007199254740993n, "-0xff": -255n }, ["", "1.5", "1n"]);
});

test("booleans", () => {
  const accepted = { TRUE: true, " yes ": true, On: true, 1: true, False: false, NO: false, off: false, 0: false };
  check(wiring.toBoolean, accepted, ["", "2", "y", "truthy"]);
});

test("dates are ISO 8601, and never guessed", () => {
  const accepted = {
    "2024-02-29": new Date(Date.UTC(2024, 1, 29)),
    " 2024-01-02T03:04:05.5Z ": new Date(Date.UTC(2024, 0, 2, 3, 4, 5, 500)),
    "2024-01-02 03:04+0800": new Date(Date.UTC(2024, 0, 1, 19, 4)),
    "2024-01-02T03:04": new Date(2024, 0, 2, 3, 4),
  };
  check(wiring.toDate, accepted, ["", "01/02/2024", "2023-02-29", "2024-13-01", "2024-01-02T25:00", "1", "May 5"]);
});

test("durations are milliseconds", () => {
  const simple = { "300ms": 300, " 10 S ": 1e4, "1.1s": 1100, "5m": 3e5, "1h30m": 54e5, "2d": 1728e5, "500us": 0.5 };
  const others = { 250: 250, "-1": -1, "1000000ns": 1, PT30S: 3e4, "pt0.5s": 500, P1DT1H1M: 9006e4, "-PT1M": -6e4 };
  const refused = ["", "s", "P", "PT", "P1M", "P1Y", "1,5s", "1.2.3", "5 minutes", "1h30", "1e3ms", "999999999999d"];
  check(wiring.toDuration, { ...simple, ...others }, refused);
});

test("sizes are whole bytes", () => {
  const accepted = { 12: 12, "12B": 12, "1KB": 1024, " 10 mb ": 10485760, "1.5KiB": 1536, "1TB": 2 ** 40, "-1": -1 };
  check(wiring.toDataSize, accepted, ["", "MB", "1.5", "1,5MB", "10M", "1PB", "99999999TB"]);
});

test("URLs and regular expressions", () => {
  check((text) => wiring.toUrl(text)?.href, { " https://a.example/b ": "https://a.example/b" }, ["", "/relative"]);
  check(wiring.toRegExp, { "^a+$": /^a+$/ }, ["("]);
});

test("a choice ignores case unless that makes it ambiguous", () => {
  const choice = wiring.toChoice([
    ["debug", 0],
    ["m", 1],
    ["MB", 2],
    ["Mb", 3],
  ]);
  check(choice, { " DEBUG ": 0, M: 1, MB: 2, Mb: 3 }, ["mb", "", "info"]);
  const mode = wiring.toChoice(Object.entries({ READ_ONLY: 0, ReadWrite: 1, 1: 2 }));
  check(mode, { "read-only": 0, readOnly: 0, "read-write": 1, READ_WRITE: 1 }, ["read", "-1"]);
});

test("lists are split at commas and trimmed", () => {
  check(wiring.toArray(wiring.toNumber), { "1, 2 ,3": [1, 2, 3], " ": [] }, ["1,x", "1,,2"]);
  check(wiring.toArray(wiring.toText), { "a, b c,,": ["a", "b c", "", ""] }, []);
});

test.run();
