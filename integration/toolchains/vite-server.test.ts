// Vite's development server, seen from a page in Chromium.
import hairspring from "hairspring/vite";
import { test } from "uvu";
import * as assert from "uvu/assert";
import * as vite8 from "vite";
import * as vite7 from "vite7";
import { withPage } from "../../test/support/browser.js";
import { CLASSIC, eventually, NATIVE, projectFor, tsconfig } from "../../test/support/builders.js";

const bean = (name: string, port: string) => `import { Service } from "hairspring";
import type { ${port} } from "../ports";
@Service class ${name} implements ${port} { name = "${name}"; }
`;
const chosen = (port: string) => `export type { ${port} as Chosen } from "./ports";`;
const NEEDED = 'import { Service } from "hairspring";\n@Service export class Needed {}';

const FILES = {
  "index.html": '<link rel="icon" href="data:," /><script type="module" src="/src/main.ts"></script>',
  "tsconfig.json": tsconfig({ module: "esnext", moduleResolution: "bundler", lib: ["es2022", "dom"] }),
  "src/console.d.ts": "",
  "src/ports.ts": "export interface Left { name: string }\nexport interface Right { name: string }",
  "src/chosen.ts": chosen("Left"),
  "src/needed.ts": NEEDED,
  "src/beans/a.ts": bean("A", "Left"),
  "src/beans/z.ts": bean("Z", "Right"),
  "src/main.ts": `import { Service, createContextSync } from "hairspring";
import type { Chosen } from "./chosen";
import type { Needed } from "./needed";
@Service class Page {
  constructor(chosen: Chosen[], needed: Needed) { document.title = chosen.map(({ name }) => name).join(); }
}
createContextSync();
`,
};

for (const [vite, compiler] of [
  [vite8, NATIVE],
  [vite7 as never, CLASSIC],
] as const) {
  test(`Vite ${parseInt(vite.version)}: the page follows each edit, and errors reach the overlay`, () =>
    withPage("Vite's development server", async (page) => {
      const project = projectFor(compiler, FILES);
      const server = await vite.createServer({
        ...{ root: project.folder, configFile: false, logLevel: "silent", plugins: [hairspring()] },
        server: { host: "127.0.0.1", port: 0, fs: { strict: false } },
      });
      const overlay = page.locator("vite-error-overlay .message-body");
      const shows = (title: string) =>
        eventually(async () => assert.equal([await page.title(), await overlay.count()], [title, 0]));
      const refuses = (text: string) =>
        eventually(async () => assert.match((await overlay.allTextContents()).join(), text));
      try {
        await server.listen();
        await page.goto(server.resolvedUrls!.local[0], { timeout: 120_000 });
        await shows("A");
        project.write({ "src/more/b.ts": bean("B", "Left") });
        await shows("A,B");
        project.remove("src/beans/a.ts");
        await shows("B");
        project.write({ "src/chosen.ts": chosen("Right") });
        await shows("Z");
        project.write({ "src/more/b.ts": bean("B", "Right") });
        await shows("Z,B");

        project.write({ "src/needed.ts": "export class Needed {}" });
        await refuses("src/main.ts:5:33 - error [missing-bean] No bean of type Needed.");
        project.write({ "src/needed.ts": NEEDED });
        await shows("Z,B");

        project.write({ "tsconfig.json": "{ nonsense" });
        await refuses("tsconfig.json");
        project.write({ "tsconfig.json": FILES["tsconfig.json"], "src/beans/a.ts": bean("A", "Right") });
        await shows("A,Z,B");
      } finally {
        await server.close();
      }
    }));
}

test.run();
