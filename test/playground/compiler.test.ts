import { buildSync } from "esbuild";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { root } from "../support/scratch.js";

test("the compiler imports nothing of Node's, so that it runs in the playground's worker", () => {
  const { metafile } = buildSync({
    absWorkingDir: root,
    entryPoints: ["transformer/compile.ts", "transformer/graph/describe/graph.ts"],
    outdir: "unwritten",
    bundle: true,
    platform: "browser",
    external: ["node:*"],
    metafile: true,
    write: false,
  });
  const importers = Object.entries(metafile.inputs).filter(([, { imports }]) =>
    imports.some(({ path }) => path.startsWith("node:")),
  );
  assert.equal(
    importers.map(([file]) => file),
    [],
  );
});

test.run();
