// What the loader tells Turbopack to watch. The real tools are in integration/stacks.
import fs from "node:fs";
import path from "node:path";
import loader from "hairspring/loader";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { eventually, NATIVE, projectFor, tsconfig } from "../support/builders.js";
import { scratchFolder, writeFiles } from "../support/scratch.js";

test("Turbopack is given no path outside the project, and an edit there shows in one inside", async () => {
  const outer = scratchFolder();
  writeFiles(outer, { "package.json": "{}", "types/port.ts": "export interface Port {}" });
  const main = `import { createContextSync } from "hairspring";
import type { Port } from "../../types/port";
class Plug implements Port {}
createContextSync([Plug]).get<Port>();`;
  const files = { "tsconfig.json": tsconfig({ module: "preserve", rootDir: ".." }), "src/main.ts": main };
  const { folder } = projectFor(NATIVE, files, path.join(outer, "app"));
  const watched = [];
  const watch = (each) => watched.push(path.relative(folder, each));
  const context = {
    ...{ rootContext: folder, resourcePath: `${folder}/src/main.ts`, mode: "development", loaders: [], loaderIndex: 0 },
    ...{ getOptions: () => ({}), addDependency: watch, addContextDependency: watch, emitError: assert.unreachable },
    callback: (_error, code) => assert.match(code, "hairspring/wiring"),
  };
  loader.call(context, main);

  assert.equal(
    watched.filter((each) => each === "" || each.startsWith("..")),
    [],
  );
  assert.ok(watched.includes("src") && watched.includes("tsconfig.json"));
  const signal = path.join(
    folder,
    watched.find((each) => each.includes(".cache")),
  );
  writeFiles(outer, { "types/port.ts": "export interface Port { edited?: true }" });
  await eventually(() => assert.is.not(fs.readFileSync(signal, "utf8"), ""));
});

test.run();
