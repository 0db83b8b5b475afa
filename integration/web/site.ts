// The built playground, served below a path as a static host would serve it.
import fs from "node:fs";
import http from "node:http";
import type { AddressInfo } from "node:net";
import path from "node:path";
import type { Page } from "playwright-core";
import * as assert from "uvu/assert";
import { withPage } from "../../test/support/browser.js";
import { root } from "../../test/support/scratch.js";

const folder = path.join(root, "playground/web/dist");
const TYPES: Record<string, string> = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".json": "application/json",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};

export class Playground {
  constructor(
    readonly page: Page,
    readonly url: string,
    readonly problems: string[],
  ) {}

  /** Waits until nothing more will happen, and gives what is then shown. */
  async settled() {
    const pane = this.page.locator("#console[data-state]:not([data-state=compiling], [data-state=running])");
    return pane.evaluate((element: HTMLElement) => ({
      state: element.dataset.state,
      findings: element.querySelector("#findings")!.textContent,
      output: element.querySelector("#output")!.textContent,
    }));
  }

  async open(fragment = "") {
    await this.page.goto("about:blank");
    await this.page.goto(this.url + fragment);
    return this.settled();
  }

  async pick(example: string) {
    await this.page.getByLabel("Example").selectOption(example);
    await this.page.waitForURL(`**/#example=${example}`);
    return this.settled();
  }

  /** Replaces the text of the open file. */
  async write(text: string) {
    await this.page.locator("#editor .cm-content").focus();
    await this.page.keyboard.press("ControlOrMeta+a");
    await this.page.keyboard.insertText(text);
    await this.page.waitForFunction(
      (start) => document.querySelector("#editor .cm-content")!.textContent.startsWith(start),
      text.split("\n")[0],
    );
    return this.settled();
  }
}

/** Fails if the console had errors, or if the page asked for anything but its own files. */
export async function withPlayground(work: (playground: Playground) => Promise<unknown>) {
  const misses: string[] = [];
  const server = http.createServer((request, response) => {
    const name = fs.readdirSync(folder).find((each) => request.url!.replace(/\/$/, "/index.html") === `/play/${each}`);
    if (name)
      response.setHeader("content-type", TYPES[path.extname(name)]).end(fs.readFileSync(path.join(folder, name)));
    else {
      misses.push(request.url!);
      response.writeHead(404).end();
    }
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/play/`;
  try {
    await withPage("the playground", async (page, problems) => {
      page.setDefaultTimeout(90_000);
      page.on(
        "request",
        (request) => /^http/.test(request.url()) && !request.url().startsWith(url) && misses.push(request.url()),
      );
      await work(new Playground(page, url, problems));
      assert.equal({ problems, misses }, { problems: [], misses: [] });
    });
  } finally {
    server.close();
    server.closeAllConnections();
  }
}
