// The binders, called as the libraries that version 0.1 compiled call them.
import * as wiring from "hairspring/wiring/config";
import { test } from "uvu";
import * as assert from "uvu/assert";

const { bindList, bindMap, bindObject, bindValue, bound, readValues, tableSource, toArray, toNumber, toText } = wiring;
const server = bindObject([
  ["hostName", bindValue(toText, "a string"), true],
  ["ports", bindValue(toArray(toNumber), "a list", true)],
]);

test("the calls that version 0.1 emitted give the same values", () => {
  const file = tableSource("a file", Object.entries({ tags: ["a,b", "c"], "app.main.host-name": "${tags}" }), false);
  const sources = wiring.propertySources({ "app.main.ports": "1,2" }, [wiring.chosenSource("x", [["x", file]])]);
  const [tags, unset, main] = readValues(sources, [
    wiring.value("${no.such.key:${tags}}", toArray(toText), "a list", "A(tags)"),
    wiring.value("${no.such.key}", toNumber, "a number", "A.size", true),
    bound("app.main", server, "A.main", true),
  ]);
  const bean = { size: 1 };
  wiring.setMember(bean, "size", unset!);
  assert.equal([tags!(), bean, main!()], [["a,b", "c"], { size: 1 }, { hostName: "a,b,c", ports: [1, 2] }]);
});

const SPELLINGS = {
  "a list in a file": [bindList(server, "a list"), false, (n: number) => `app.all[${n}].host-name`],
  "a list in variables": [bindList(server, "a list"), true, (n: number) => `APP_ALL_${n}_HOST_NAME`],
  "a map in a file": [bindMap(server, false, false), false, (n: number) => `app.all.s${n}.hostName`],
  "a map in variables": [bindMap(server, false, false), true, (n: number) => `APP_ALL_S${n}_HOST_NAME`],
} as const;

for (const [name, [binder, variables, keyOf]] of Object.entries(SPELLINGS)) {
  test(`three times the entries of ${name} take three times the looks at its keys`, () => {
    const looksFor = (length: number) => {
      const entries = new Map(Array.from({ length }, (_, n) => [keyOf(n), `h${n}`]));
      let looks = 0;
      const get = (key: string) => (looks++, entries.get(key));
      const keys = () => ((looks += length), entries.keys());
      const [make] = readValues([{ name, variables, get, keys }], [bound("app.all", binder, "App.all")]);
      assert.equal(Object.values(make!() as object).slice(length - 1), [{ hostName: `h${length - 1}` }]);
      return looks;
    };
    assert.ok(looksFor(900) <= 3.05 * looksFor(300));
  });
}

test.run();
