// `hairspring graph` and `hairspring why`, through the command line.
import fs from "node:fs";
import path from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { stdoutOf } from "../support/process.js";
import { writeProject } from "../support/scratch.js";
import { hairspring, shop } from "./support.js";

const folder = writeProject(shop);
const printed = async (...args: string[]) => stdoutOf(await hairspring(folder, ...args));

/** Wording may change within a version. */
const PROSE = /\.(reason|label|message|remedy|text)$/;

/** All that a reader of `released` relies on is still in `actual`, which may have more properties. */
function requireCompatible(actual: any, released: any, at: string) {
  if (PROSE.test(at)) return assert.type(actual, "string", at);
  if (typeof released !== "object" || released === null) return assert.is(actual, released, at);
  if (Array.isArray(released)) assert.is(actual.length, released.length, at);
  for (const key of Object.keys(released)) requireCompatible(actual[key], released[key], `${at}.${key}`);
}

test("--bean prints the tree below one bean", async () => {
  assert.fixture(
    await printed("graph", "--bean", "OrderController"),
    `Shop  src/main.ts:8, 11 beans
└─ orderController: OrderController
   ├─ checkout: Checkout
   │  ├─ cardGateway: CardGateway (primary)
   │  ├─ orderStore: OrderStore
   │  │  └─ pool: Pool (async)
   │  │     └─ made by database: Database
   │  ├─ stock: Stock
   │  │  └─ pool: Pool (async) (see above)
   │  ├─ advised by transactions: TransactionManager
   │  │  └─ made by database: Database
   │  └─ advised by audit: Audit
   └─ provider of basket: Basket (request)
      └─ catalogue: Catalogue (lazy)
         └─ stock: Stock (see above)
`,
  );
});

test("the JSON keeps all that version 1 was released with", async () => {
  assert.is(await printed("graph", "--out", "reports/graph.json"), "");
  const read = (...parts: string[]) => JSON.parse(fs.readFileSync(path.join(...parts), "utf8"));
  requireCompatible(read(folder, "reports/graph.json"), read(import.meta.dirname, "fixtures/shop.v1.json"), "graph");
});

test("a file name that says no format is refused", async () => {
  assert.match(await printed("graph", "--out", "graph.svg").catch(String), "No format goes by the name graph.svg");
  assert.not(fs.existsSync(path.join(folder, "graph.svg")));
});

test("why lists what runs around a method in the order in which it does run", async () => {
  const steps = [...(await printed("why", "Checkout.buy")).matchAll(/^ +\d+\. +(\S.*?) {2}/gm)].map(([, step]) => step);
  assert.is(steps.length, 8);
  assert.equal(steps, (await printed("run", "src/main.ts")).trim().split("\n"));
});

test.run();
