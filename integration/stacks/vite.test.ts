// Components of three frameworks under Vite, and Vitest 5.
import react from "@vitejs/plugin-react";
import vue from "@vitejs/plugin-vue";
import { svelte } from "@sveltejs/vite-plugin-svelte";
import fs from "node:fs";
import path from "node:path";
import hairspring from "hairspring/vite";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { createServer } from "vite";
import { withPage } from "../../test/support/browser.js";
import { eventually, NATIVE } from "../../test/support/builders.js";
import { runCommand } from "../../test/support/process.js";
import { root } from "../../test/support/scratch.js";
import { canRun, NEWER_NODE } from "./newer-node.js";
import { installed, part, QUIET, stackProject, tsconfig } from "./projects.js";

/** The manual's files for components, each of which begins with its name. */
function documented() {
  const page = fs.readFileSync(path.join(root, "docs/front-end.md"), "utf8");
  const section = page.split(/^## /m).find((text) => text.startsWith("React, Vue and Svelte"))!;
  const blocks = [...section.matchAll(/^```\w+\n(?:\/\/|<!--) (\S+).*\n([^]*?)^```$/gm)];
  return Object.fromEntries(blocks.map(([, name, text]) => [`src/${name}`, text]));
}

const FILES = {
  ...documented(),
  "tsconfig.json": tsconfig({ lib: ["es2022", "dom"], jsx: "react-jsx" }),
  "src/console.d.ts": "",
  "index.html": `<link rel="icon" href="data:," />
<div id="react"></div><div id="vue"></div><div id="svelte"></div><div id="wrong"></div>
<script type="module" src="/src/main.js"></script>`,
  "src/poller.ts": `import { PostConstruct, PreDestroy, Service } from "hairspring";
const counts = globalThis as { started?: number; stopped?: number };
@Service class Poller {
  @PostConstruct start() { counts.started = (counts.started ?? 0) + 1; }
  @PreDestroy stop() { counts.stopped = (counts.stopped ?? 0) + 1; }
}`,
  "src/Wrong.vue": `<script setup lang="ts">
import { app } from "./beans";
import type { Payment } from "./shop";
let found: unknown;
try { found = app.getAll<Payment>(); } catch (error) { found = (error as { code: string }).code; }
</script>
<template>{{ found }}</template>`,
  "src/main.js": `import { createElement } from "react";
import { createRoot } from "react-dom/client";
import { mount } from "svelte";
import { createApp } from "vue";
import { Checkout } from "./Checkout.tsx";
import SvelteCheckout from "./Checkout.svelte";
import VueCheckout from "./Checkout.vue";
import Wrong from "./Wrong.vue";
createRoot(document.querySelector("#react")).render(createElement(Checkout));
createApp(VueCheckout).mount("#vue");
createApp(Wrong).mount("#wrong");
mount(SvelteCheckout, { target: document.querySelector("#svelte") });`,
};

test("the manual's React, Vue and Svelte components get their beans, and a hot update closes the old context", () =>
  withPage("components under Vite", async (page, problems) => {
    const project = stackProject(FILES, ["react", "react-dom", "vue", "svelte", "@types/react"], NATIVE);
    const server = await createServer({
      ...{ root: project.folder, configFile: false, logLevel: "error" },
      plugins: [hairspring() as never, react(), vue(), svelte({ configFile: false })],
      server: { host: "127.0.0.1", port: 0, fs: { strict: false } },
    });
    const shows = (text: string) =>
      eventually(async () => {
        const texts = await page.locator("#react, #vue, #svelte, #wrong").allTextContents();
        assert.equal(texts, [text, text, text, "not-compiled"]);
      });
    try {
      await server.listen();
      await page.goto(server.resolvedUrls!.local[0], { timeout: 120_000 });
      await shows("Pay by card");
      project.write({ "src/shop.ts": project.read("src/shop.ts").replace('"card"', '"cash"') });
      await shows("Pay by cash");
      const [started, stopped] = await page.evaluate<number[]>("[started, globalThis.stopped]");
      assert.ok(started > 1, "The update was a hot one.");
      assert.equal([started - stopped, problems], [1, []]);
    } finally {
      await server.close();
    }
  }));

test("Vitest 5 warns of nothing, its cache on disk hides no new bean, and a second import closes no context", async () => {
  if (!canRun("Vitest 5")) return;
  const project = stackProject(
    {
      "vitest.config.js": `import hairspring from "hairspring/vite";
export default { plugins: [hairspring()], test: { fsModuleCache: true } };`,
      "src/ports.ts": "export interface Part { name: string }\n",
      "src/a.ts": part("A"),
      "src/app.ts": 'import { createContextSync } from "hairspring";\nexport const app = createContextSync();',
      "src/app.test.ts": `import { test, vi } from "vitest";
import type { Part } from "./ports";
test("parts", async () => {
  const { app } = await import("./app");
  vi.resetModules();
  await import("./app");
  console.log(\`parts: \${app.getAll<Part>().map(({ name }) => name)};\`);
});`,
    },
    ["vitest"],
    NATIVE,
  );
  for (const parts of ["A", "A,B"]) {
    const command = [NEWER_NODE!, installed("vitest/vitest.mjs"), "run", "--reporter=verbose"];
    const { status, stdout, stderr } = await runCommand(project.folder, command, { env: QUIET });
    assert.equal([status, stderr], [0, ""]);
    assert.match(stdout, `parts: ${parts};`);
    assert.not.match(stdout, /deprecat/i);
    project.write({ "src/b.ts": part("B") });
  }
});

test.run();
