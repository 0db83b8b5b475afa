import fs from "node:fs";
import type { Page } from "playwright-core";
import * as assert from "uvu/assert";

export const LAPTOP = { width: 1366, height: 768 };
export const PHONE = { width: 375, height: 700 };

const axe = fs.readFileSync(new URL("node_modules/axe-core/axe.min.js", import.meta.url), "utf8");

/** In light and in dark: nothing is wider than the window, and axe finds no fault of WCAG A or AA. */
export async function requirePresentable(page: Page) {
  await page.evaluate(axe);
  const backgrounds = new Set();
  for (const colorScheme of ["dark", "light"] as const) {
    await page.emulateMedia({ colorScheme });
    const faults = await page.evaluate(`axe.run({ runOnly: ["wcag2a", "wcag2aa"], iframes: false, preload: false })
      .then((result) => result.violations.flatMap((rule) => rule.nodes.map((node) => rule.id + ": " + node.html)))`);
    assert.equal(faults, []);
    backgrounds.add(await page.evaluate("getComputedStyle(document.documentElement).backgroundColor"));
  }
  assert.is(backgrounds.size, 2);
  assert.is(await page.evaluate("document.documentElement.scrollWidth - innerWidth"), 0);
}
