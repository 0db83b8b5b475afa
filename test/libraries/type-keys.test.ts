// A library's compiled lookups find its consumer's beans, whichever format of type keys it was built with.
import fs from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { build } from "../support/build.js";
import { installed, publish } from "./support.js";
import { LIBRARY, PACKAGE } from "./type-keys.js";

const fixture = (format: number) =>
  JSON.parse(fs.readFileSync(new URL(`fixtures/type-keys-format-${format}.json`, import.meta.url), "utf8"));

const BEANS = `import { Component, Primary, createContext } from "hairspring";
  import { Finder, Kind, Order, Ports, type Audit, type Db, type Port, type Tagged, type Wrapped } from "ports";
  @Component class Card implements Port<Kind.Card> { name = "card"; }
  @Component class Counts implements Port<{ [key: string]: number }> { name = "counts"; }
  @Component class Ids implements Port<{ body: { user: { id: number } } }> { name = "deep"; }
  @Component class Keys implements Port<\`id-\${string}\`> { name = "template"; }
  @Component class Frozen implements Port<readonly Order[]> { name = "readonly"; }
  @Component class Tuples implements Port<[Order, number?]> { name = "tuple"; }
  @Component class Callbacks implements Port<(order?: Order) => void> { name = "function"; }
  @Component class Orders implements Wrapped<Order> { name = "wrapped"; }
  @Component class Flags implements Port<{ [key: string]: boolean }[]> { name = "flags"; }
  @Component class User {
    constructor(...given: [Port<Kind.Cash[]>, Port<{ a: { b: { c: { d: string } } }; own: 1 }>]) { console.log(given.map(({ name }) => name).join()); }
  }
  const beans = [Ports, Card, Counts, Ids, Keys, Frozen, Tuples, Callbacks, Orders, Flags, User] as const;`;
const FOUND = "cash,own-deep\ncard,counts,deep,template,readonly,tuple,function,wrapped,card,flags\n";

test("the lookups of a library that was built with format 1 still find their beans", async () => {
  const main = `${BEANS}
    @Component class Other { constructor(readonly dates: Tagged<Date>) {} }
    const app = await createContext([...beans, Other]);
    console.log(app.get(Finder).found().join());
    console.log(app.get(Other).dates.name);`;
  const built = build({ "main.ts": main, ...installed(fixture(1)) });
  assert.is(await built.stdout(), `${FOUND}inner\n`);
  // That format does not say which member of the enum a hidden class has, nor what fills in an object type.
  assert.equal(
    built.diagnostics.map(({ name, message }) => `${name} ${message}`),
    [
      "uncertain-match Cannot tell whether Cash is a Port<Kind.Cash[]>; User(given[0]) gets it.",
      "uncertain-match Cannot tell whether Inner is a Port<{ tag: Date }>; Other(dates) gets it.",
    ],
  );
});

for (const [which, library] of Object.entries({
  "format 2": () => fixture(2),
  today: () => publish(LIBRARY, PACKAGE),
})) {
  test(`with ${which}, a library's lookups tell like types apart, keep qualifiers and take every step`, async () => {
    const main = `${BEANS}
      @Component class Coins implements Port<Kind.Cash> { name = "coins"; }
      @Component class Texts implements Port<{ [key: string]: string }> { name = "texts"; }
      @Component class Names implements Port<{ body: { user: { name: string } } }> { name = "names"; }
      @Component @Primary class Main implements Db { name = "main"; }
      @Component class Replica implements Db { name = "replica"; }
      @Component class Other { constructor(readonly kept: Audit, readonly dates: Tagged<Date>, readonly none?: Port<Kind.Card[]>) {} }
      const app = await createContext([...beans, Coins, Texts, Names, Main, Replica, Other]);
      const [finder, other] = [app.get(Finder), app.get(Other)];
      console.log(finder.found().join());
      console.log(finder.replica(), finder.view(), other.kept.name, other.dates.name, other.none);`;
    const built = build({ "main.ts": main, ...installed(library()) });
    assert.is(built.report, "");
    assert.is(await built.stdout(), `${FOUND}replica main audit inner undefined\n`);
  });
}

test.run();
