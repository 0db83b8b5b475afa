// Bundles the script and the styles of the graph page, so that users install none of its libraries.
import fs from "node:fs";
import path from "node:path";
import { buildSync } from "esbuild";
import { noticesOf } from "./notices.mjs";

export function buildViewer(root) {
  const outdir = path.join(root, "dist/transformer/graph/viewer");
  fs.rmSync(outdir, { recursive: true, force: true });
  const result = buildSync({
    absWorkingDir: root,
    entryPoints: ["transformer/graph/viewer/page.ts", "transformer/graph/viewer/page.css"],
    outdir,
    bundle: true,
    minify: true,
    target: "es2022",
    legalComments: "none",
    metafile: true,
  });
  fs.appendFileSync(path.join(outdir, "page.js"), `/*!\n${noticesOf(root, result)}*/\n`);
}
