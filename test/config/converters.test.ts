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
