// Headless Chromium for tests: the one in CHROMIUM, or else on PATH.
import fs from "node:fs";
import path from "node:path";
import { chromium, type Browser, type Page } from "playwright-core";

const NAMES = ["chromium", "chromium-browser", "google-chrome"];
const OFFLINE = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"];

const executablePath =
  process.env.CHROMIUM ??
  (process.env.PATH ?? "")
    .split(path.delimiter)
    .flatMap((folder) => NAMES.map((name) => path.join(folder, name)))
    .find((file) => fs.existsSync(file));

/**
 * Runs `work` on a new page, and closes the browser. `problems` collects the page's uncaught errors and console errors.
 * Where there is no Chromium it says that `what` was skipped, or fails if REQUIRE_BROWSER is set.
 */
export async function withPage(what: string, work: (page: Page, problems: string[], browser: Browser) => unknown) {
  if (!executablePath) {
    if (process.env.REQUIRE_BROWSER) throw new Error("There is no chromium on PATH.");
    console.log(`\nSKIPPED ${what}: there is no chromium on PATH.`);
    return;
  }
  const browser = await chromium.launch({ executablePath, args: OFFLINE });
  try {
    const page = await browser.newPage();
    const problems: string[] = [];
    page.on("pageerror", (error) => problems.push(error.message));
    page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
    await work(page, problems, browser);
  } finally {
    await browser.close();
  }
}
