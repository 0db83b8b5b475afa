import path from "node:path";
import { pathToFileURL } from "node:url";
import type { Page } from "playwright-core";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { broken, hairspring, manyBeans, ODD_NAMES, oddlyNamed, shop } from "../../test/graph/support.js";
import { withPage } from "../../test/support/browser.js";
import { stdoutOf } from "../../test/support/process.js";
import { writeProject, type Files } from "../../test/support/scratch.js";
import { LAPTOP, PHONE, requirePresentable } from "./checks.js";

async function withGraph(files: Files, work: (page: Page) => Promise<void>) {
  const folder = writeProject(files);
  stdoutOf(await hairspring(folder, "graph", "--out", "graph.html"));
  const url = pathToFileURL(path.join(folder, "graph.html")).href;
  await withPage("the graph page", async (page, problems) => {
    page.on("request", (request) => request.url() === url || problems.push(`It loads ${request.url()}`));
    await page.setViewportSize(LAPTOP);
    await page.goto(url);
    await work(page);
    assert.equal(problems, []);
  });
}

const titles = (page: Page, cards = ".card") => page.locator(`${cards} .title`).allTextContents();
const card = (page: Page, id: string) => page.locator(".card").filter({ has: page.getByText(id, { exact: true }) });
const section = (page: Page, heading: string) => page.locator(`aside section:has(h3:text("${heading}"))`);
const chosen = (page: Page) => page.locator("aside h2").textContent();

test("the page tells stereotypes, scopes and edges apart, and a click explains a bean", () =>
  withGraph(shop, async (page) => {
    assert.equal((await titles(page, ".card.repository")).sort(), ["orderStore", "stock"]);
    assert.is(await card(page, "basket").locator(".badge").textContent(), "request");
    const looks = new Set();
    for (const kind of ["direct", "lazy", "async", "provider", "advice", "factory"]) {
      const shaft = page.locator(`.stage .arrow.${kind} .shaft`).first();
      looks.add(
        await shaft.evaluate((path) => getComputedStyle(path).strokeDasharray + getComputedStyle(path).strokeWidth),
      );
    }
    assert.is(looks.size, 6, "Each kind of edge must differ by more than its colour.");

    await card(page, "checkout").click();
    assert.match(await page.locator("aside header").innerText(), /src\/orders\/checkout\.ts:\d+/);
    assert.match(await section(page, "Needs").innerText(), /cardGateway.*@Primary\s+not invoiceGateway/);
    assert.match(await section(page, "Needed by").innerText(), "orderController");
    assert.match(await section(page, "Advice").innerText(), /Audit\.enter[^]*@Transactional[^]*Checkout\.buy\(\)/);
    await requirePresentable(page);

    await page.setViewportSize(PHONE);
    await section(page, "Needs").getByRole("button", { name: "stock" }).click();
    assert.is(await chosen(page), "stock");
    await requirePresentable(page);
  }));

test("the keyboard searches, picks, moves and zooms", () =>
  withGraph(shop, async (page) => {
    const { keyboard } = page;
    await keyboard.press("/");
    await keyboard.type("gateway");
    assert.equal((await titles(page, ".card:not(.faint)")).sort(), ["cardGateway", "invoiceGateway"]);
    await keyboard.press("Enter");
    assert.is(await chosen(page), "cardGateway");
    await keyboard.press("ArrowLeft");
    const [focused] = await titles(page, ".card:focus");
    assert.is.not(focused, "cardGateway");
    await keyboard.press("Enter");
    assert.is(await chosen(page), focused);

    const width = async () => (await card(page, focused).boundingBox())!.width;
    const before = await width();
    await keyboard.press("+");
    assert.ok((await width()) > before);
    await keyboard.press("Escape");
    assert.is(await page.locator(".faint, aside h2").count(), 0);
  }));

test("errors are marked on a broken graph", () =>
  withGraph(broken, async (page) => {
    assert.equal(await titles(page, ".card.unmet"), ["Mailer", "Store"]);
    assert.equal(await titles(page, ".card.error:not(.unmet)"), ["signup", "hen", "egg"]);
    assert.is(await page.locator(".stage .arrow.error").count(), 4);
    await card(page, "Mailer").click();
    assert.match(await section(page, "Problems").innerText(), /missing-bean[^]*ambiguous-bean/);
    await requirePresentable(page);
  }));

test("names and paths stay text", () =>
  withGraph(oddlyNamed, async (page) => {
    for (const name of ODD_NAMES) {
      await page.getByLabel("Search beans").fill(name);
      await page.keyboard.press("Enter");
      assert.is(await chosen(page), name);
      assert.match(await page.locator("aside header").innerText(), "src/<i>&'/parts.ts");
    }
    assert.is(await page.locator("b, i").count(), 0);
  }));

test("a thousand beans are shown by folder, then one neighbourhood at a time", () =>
  withGraph(manyBeans(1000), async (page) => {
    assert.is(await page.locator(".card").count(), 1000);
    await page.getByLabel("Search beans").fill("bean700");
    await page.keyboard.press("Enter");
    const near = await titles(page);
    for (const id of ["bean700", "bean701", "bean699", "bean350", "bean0"]) assert.ok(near.includes(id), id);
    assert.ok(near.length < 30);

    await card(page, "bean0").click();
    await page.getByRole("button", { name: "Show 949 more" }).click();
    assert.is(await section(page, "Needed by").locator("li").count(), 999);
    await page.getByRole("button", { name: "Show all" }).click();
    assert.is(await page.locator(".card").count(), 1000);
  }));

test("Mermaid draws the text, with every name as it is", () =>
  withPage("Mermaid", async (page, problems) => {
    await page.addScriptTag({
      path: path.join(import.meta.dirname, "node_modules/@mermaid-js/tiny/dist/mermaid.tiny.js"),
    });
    async function labelsOf(files: Files) {
      const text = stdoutOf(await hairspring(writeProject(files), "graph", "--format", "mermaid"));
      await page.evaluate(`document.body.replaceChildren();
        mermaid.render("drawn", ${JSON.stringify(text)}).then(({ svg }) => (document.body.innerHTML = svg))`);
      return (await page.locator(".node .nodeLabel").allInnerTexts()).map((label) => label.split("\n")[0]);
    }
    const odd = await labelsOf(oddlyNamed);
    for (const name of ODD_NAMES) assert.ok(odd.includes(name), `${name} is not among ${odd}`);
    assert.ok((await labelsOf(broken)).includes("Mailer?"));
    const twice = await labelsOf({
      ...shop,
      "again.ts": 'import { createContext } from "hairspring"; createContext();',
    });
    assert.is(twice.filter((label) => label === "checkout").length, 2);
    assert.equal(problems, []);
  }));

test.run();
