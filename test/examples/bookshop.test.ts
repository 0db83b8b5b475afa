import fs from "node:fs";
import path from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { runCommand, runNode, stdoutOf } from "../support/process.js";
import { root } from "../support/scratch.js";

const WIRING = path.normalize("playground/bookshop/dist/main.js");

// Without `prestart`, which would rebuild the package under the other tests.
const printed = stdoutOf(await runCommand(root, ["npm", "start", "--silent", "--ignore-scripts"]));

test("npm start commits one purchase and rolls back another", () => {
  assert.snapshot(
    printed,
    `Stock: Emma 10, Ulysses 5. Balance of alice: 50.00

alice buys two copies of Emma:
  [log] buyBook(alice, 1001, 2)
  [log]   lowerStock(1001, 2)
  [log]   lowerBalance(alice, 2400)
  [log] buyBook returned
Committed: 2 x Emma for 24.00
Stock: Emma 8, Ulysses 5. Balance of alice: 26.00

alice buys Ulysses, which she can no longer afford:
  [log] buyBook(alice, 1002, 1)
  [log]   lowerStock(1002, 1)
  [log]   lowerBalance(alice, 3000)
  [log] buyBook threw balance-too-low: alice
Rolled back: balance-too-low: alice
Stock: Emma 8, Ulysses 5. Balance of alice: 26.00

The generated wiring is in ${WIRING}
`,
  );
});

test("the file that it points to holds plain constructor calls", () => {
  const wiring = fs.readFileSync(path.join(root, WIRING), "utf8");
  assert.match(wiring, /new BookController\S*\(bookService\)/);
  assert.not.match(wiring, /__esDecorate|Reflect\.|new Proxy/);
});

test("its XML twin behaves the same", async () => {
  const twin = stdoutOf(await runNode(root, ["playground/bookshop/dist/xml/main.js"]));
  assert.snapshot(twin, printed.slice(0, printed.indexOf("\nThe generated wiring")));
});

test.run();
