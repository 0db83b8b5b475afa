import fs from "node:fs";
import path from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { build, preview } from "vite";
import { withPage } from "../support/browser.js";
import { listFiles } from "../support/scratch.js";
import { copyExample } from "./copy.js";

const root = copyExample("frontend");
await build({ root, logLevel: "warn" });
const server = await preview({ root, logLevel: "warn", preview: { host: "127.0.0.1", port: 0 } });
const url = server.resolvedUrls!.local[0];
test.after(() => server.close());

test("the lazy route's chunk has its own bean, and none of its parent's", () => {
  const assets = path.join(root, "dist/assets");
  const chunks = listFiles(assets).filter((name) => name.endsWith(".js"));
  const holders = (text: RegExp) =>
    chunks
      .filter((name) => text.test(fs.readFileSync(path.join(assets, name), "utf8")))
      .map((name) => name.split("-")[0]);
  assert.equal(holders(/get\(.basket\.total/), ["route"]);
  assert.equal([holders(/navigator\.languages/), holders(/Warenkorb/)], [["index"], ["index"]]);
});

test("the aspect, both languages and the lazy route work under the policy", () =>
  withPage("the front end example", async (page, problems) => {
    const requested: string[] = [];
    page.on("request", (request) => requested.push(request.url()));
    const routeLoads = () => requested.filter((each) => each.includes("/route-")).length;
    const press = (name: string) => page.getByRole("button", { name }).click();
    const follow = async (link: string, heading: string) => {
      await page.getByRole("link", { name: link }).click();
      await page.getByRole("heading", { name: heading }).waitFor();
    };
    const texts = (selector: string) => page.locator(selector).allTextContents();

    await page.addInitScript("Object.defineProperty(navigator, 'languages', { value: ['fr', 'en-GB'] })");
    await page.goto(url);
    await press("Add Emma");
    await press("Add Ulysses");
    assert.equal([await texts("aside li"), routeLoads()], [["Added Emma", "Added Ulysses"], 0]);

    await follow("Basket (2)", "Basket");
    assert.equal([await texts("main p"), routeLoads()], [["2 books, €42.50"], 1]);
    await press("Deutsch");
    assert.equal(await texts("main p"), ["2 Bücher, 42,50 €"]);
    await press("Warenkorb leeren");

    await follow("Bücher", "Bücher");
    assert.equal((await texts("aside li")).slice(2), ["Warenkorb geleert", "Warenkorb verlassen"]);
    await follow("Warenkorb (0)", "Warenkorb");
    assert.equal([await texts("main p"), problems], [["Keine Bücher, 0,00 €"], []]);

    // The policy is really in force: the page itself may not make code from a string.
    const refused = await page.evaluate("try { setTimeout('1'); 'allowed' } catch (error) { error.name }");
    assert.is(refused, "TypeError");
  }));

test.run();
