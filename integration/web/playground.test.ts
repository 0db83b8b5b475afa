import fs from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { examples } from "../../playground/web/examples/index.mjs";
import { LAPTOP, PHONE, requirePresentable } from "./checks.js";
import { withPlayground } from "./site.js";

const released = JSON.parse(fs.readFileSync("test/playground/fixtures/links.json", "utf8"));

const PRINTED: Record<string, string[]> = {
  interfaces: ['Mail to Ada: "Longitude" is ready for you', 'SMS to Ada: "Longitude" is ready for you'],
  aspect: [
    ...["-> total(tea, 1)", "   (looking up tea)", "-> discount(1)", "6"],
    ...["-> total(tea, 3)", "-> discount(3)", "17"],
    ...["-> total(tea, 0)", "<- total threw: nothing to buy", "The caller still gets the error."],
  ],
  scopes: [
    "The catalogue loads, once.",
    "Ada leaves with [ 'tea #1', 'cake #2' ]",
    "Grace leaves with [ 'tea #3', 'cake #4' ]",
  ],
  transaction: [
    "Moved 30.",
    "[ { name: 'Ada', balance: 70 }, { name: 'Grace', balance: 50 } ]",
    "Could not move 500: CHECK constraint failed: balance >= 0",
    "  in: UPDATE account SET balance = balance + ? WHERE name = ?",
    "[ { name: 'Ada', balance: 70 }, { name: 'Grace', balance: 50 } ]",
  ],
  xml: ["Compilers, with Grace in room 12", "[ 'reading', 'resolving', 'emitting' ]"],
};

const finished = (...lines: string[]) => ({ state: "finished", findings: "", output: `${lines.join("\n")}\n` });

test("every example compiles and runs", () =>
  withPlayground(async (playground) => {
    const { page } = playground;
    await playground.open();
    for (const { id } of examples.filter(({ id }) => id !== "mistake")) {
      assert.equal(await playground.pick(id), finished(...PRINTED[id]));
      await page.getByRole("tab", { name: "Generated code" }).click();
      assert.is(await page.getByLabel("Generated file").inputValue(), "main.ts");
      await page.locator("#generated .written", { hasText: "= new " }).first().waitFor();
      await page.getByRole("tab", { name: "Graph" }).click();
      assert.ok((await page.locator(".card").count()) >= 3, id);
    }
  }));

test("a mistake is underlined and drawn, and mending it runs the program", () =>
  withPlayground(async (playground) => {
    const { page } = playground;
    const { state, findings, output } = await playground.open("#example=mistake");
    assert.equal([state, output], ["errors", ""]);
    assert.match(findings!, /\[missing-bean\][^]*implements PaymentGateway/);
    assert.match((await page.locator(".cm-lintRange-error").allTextContents()).join(""), "gateway");
    assert.is(await page.locator(".card.unmet .title").textContent(), "PaymentGateway");
    await page.locator("#findings button").click();
    assert.is(
      await page.locator("#editor .cm-focused .cm-activeLineGutter").textContent(),
      /:(\d+):/.exec(findings!)![1],
    );

    const [[, text]] = examples.find(({ id }) => id === "mistake")!.files;
    const mended = text.replace("class CardGateway", "$& implements PaymentGateway");
    assert.equal(await playground.write(mended), finished("Charged 1250 cents."));
    assert.is(await page.locator(".cm-lintRange-error, .card.unmet").count(), 0);
    assert.match((await playground.write('const n: number = "1";')).findings!, "main.ts:1:7 - error TS2322");
    assert.match((await playground.write('import("fs" as string); import "./ports.js";')).findings!, "ports.js");
  }));

test("a program is kept from the page, and stopped when it does not end", () =>
  withPlayground(async (playground) => {
    const { url, problems } = playground;
    await playground.open();
    const loop = await playground.write('console.log("before"); for (;;);');
    assert.equal([loop.state, loop.output], ["stopped", "before\nStopped after 5 s.\n"]);
    const flood = await playground.write('for (;;) console.log("x");');
    assert.is(flood.output, `${"x\n".repeat(1000)}Stopped: it printed too much.\n`);
    const late = await playground.write('setTimeout(() => Promise.reject(new RangeError("late")), 50);');
    assert.equal([late.state, late.output], ["failed", "Uncaught RangeError: late\n"]);
    assert.equal(await playground.write('console.log("<b>bold</b>");'), finished("<b>bold</b>"));

    assert.equal(problems, []);
    const reach = `console.log(origin, "document" in globalThis);
      console.log(await fetch("${url}probe", { mode: "no-cors" }).then(() => "fetched", () => "refused"));
      try { indexedDB.open("x"); } catch (error) { console.log((error as Error).name); }`;
    assert.equal(await playground.write(reach), finished("null false", "refused", "SecurityError"));
    // The browser reports the refusal.
    assert.ok(problems.splice(0).every((problem) => problem.includes("Content Security Policy")));
  }));

test("a shared program opens, and runs only when asked", () =>
  withPlayground(async (playground) => {
    const { page } = playground;
    const waiting = { state: "waiting", findings: "", output: "" };
    for (const { fragment, output } of released) {
      assert.equal(await playground.open(fragment), waiting);
      await page.getByRole("button", { name: "Run" }).click();
      assert.equal(await playground.settled(), finished(output.trim()));
    }

    await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    await playground.write('console.log("mine");');
    await page.getByRole("button", { name: "Share" }).click();
    await page.getByText("The link is copied.").waitFor();
    const { hash } = new URL(await page.evaluate(() => navigator.clipboard.readText()));

    // A link that is followed in an open page is no more trusted, nor does an edit run it.
    await playground.pick("xml");
    await page.evaluate((hash) => (location.hash = hash), hash);
    await page.locator("#editor").getByText('"mine"').waitFor();
    assert.equal(await playground.settled(), waiting);
    assert.equal(await playground.write('console.log("edited");'), waiting);
    await page.keyboard.press("Control+Enter");
    assert.equal(await playground.settled(), finished("edited"));

    await page.evaluate((hash) => (location.hash = hash), hash.slice(0, -20));
    await page.getByText("This link is damaged").waitFor();
  }));

test("files are added, renamed and deleted by keyboard, and names complete", () =>
  withPlayground(async (playground) => {
    const { page } = playground;
    const tabs = () => page.locator("#files [role=tab]").allTextContents();
    async function name(button: string, text: string) {
      await page.getByRole("button", { name: button }).press("Enter");
      await page.getByLabel("File name").fill(text);
      await page.keyboard.press("Enter");
    }
    await playground.open();
    await name("Add a file", "ports.ts");
    assert.ok(await page.locator("dialog").isVisible(), "A name that is taken is refused.");
    await page.keyboard.press("Escape");
    await name("Add a file", "<b>more/fax.ts");
    const fax = `import { Component } from "hairspring";
      @Component class Fax { constructor() { console.log("Fax"); } }`;
    assert.equal(await playground.write(fax), finished("Fax", ...PRINTED.interfaces));
    await name("Rename or delete", "fax.ts");
    assert.equal(await tabs(), ["main.ts", "ports.ts", "adapters.ts", "fax.ts"]);

    await page.keyboard.type("console.wa");
    await page.getByRole("option", { name: "warn" }).waitFor();
    await page.keyboard.press("Escape");
    await page.getByRole("button", { name: "Rename or delete" }).press("Enter");
    await page.getByRole("button", { name: "Delete the file" }).press("Enter");
    assert.equal(await playground.settled(), finished(...PRINTED.interfaces));
    await page.getByRole("tab", { name: "main.ts" }).press("ArrowRight");
    assert.match(await page.locator("#editor").innerText(), "interface Store<T>");
  }));

test("it is presentable on a laptop and on a phone", () =>
  withPlayground(async (playground) => {
    const { page } = playground;
    await page.setViewportSize(LAPTOP);
    await playground.open();
    await requirePresentable(page);
    await page.setViewportSize(PHONE);
    await playground.pick("mistake");
    const panes = { Source: "#editor", "Generated code": "#generated", Graph: "#graph", Output: "#findings" };
    for (const [name, pane] of Object.entries(panes)) {
      await page.getByRole("tab", { name }).click();
      for (const each of Object.values(panes)) assert.is(await page.locator(each).isVisible(), each === pane, each);
      await requirePresentable(page);
    }
  }));

test.run();
