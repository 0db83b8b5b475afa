// Renews the pictures in docs/images.
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { hairspring, shop } from "../../test/graph/support.js";
import { stdoutOf } from "../../test/support/process.js";
import { root, scratchFolder, writeProject } from "../../test/support/scratch.js";
import { Playground, withPlayground } from "./site.js";

const folder = path.join(scratchFolder(), "shop");
fs.renameSync(writeProject(shop), folder);
stdoutOf(await hairspring(folder, "graph", "--out", "graph.html"));

await withPlayground(async ({ page: plain, url }) => {
  const browser = plain.context().browser()!;
  const page = await browser.newPage({ viewport: { width: 1360, height: 800 }, deviceScaleFactor: 1.5 });
  const save = (name: string) => page.screenshot({ path: path.join(root, "docs/images", name) });

  await page.goto(pathToFileURL(path.join(folder, "graph.html")).href);
  await page.getByRole("button", { name: /^checkout,/ }).click();
  await save("graph.png");

  await page.emulateMedia({ colorScheme: "dark" });
  await new Playground(page, url, []).open();
  await save("playground.png");
});
