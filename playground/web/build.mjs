// Builds the static site into dist/. The root package must have been built.
import fs from "node:fs";
import path from "node:path";
import { build } from "esbuild";
import { noticesOf } from "../../scripts/notices.mjs";
import { examples } from "./examples/index.mjs";
import { declarations, runtimeModule, standIns } from "./installed.mjs";

const here = import.meta.dirname;
export const site = path.join(here, "dist");

const results = [];
async function bundle(options) {
  const common = { absWorkingDir: here, bundle: true, minify: true, metafile: true, format: "esm", target: "es2022" };
  results.push(await build({ ...common, legalComments: "none", ...options }));
  return results.at(-1).outputFiles;
}

async function inlineScript(options) {
  const [{ text }] = await bundle({ ...options, format: "iife", write: false });
  return text;
}

function copy(from) {
  fs.copyFileSync(path.join(here, from), path.join(site, path.basename(from)));
}

async function buildLibrary() {
  fs.writeFileSync(path.join(site, "library.json"), JSON.stringify([...declarations(), ...(await standIns())]));
}

// A sandboxed frame has no origin from which to load a worker, so it holds the worker's text.
async function buildRunner() {
  const worker = await inlineScript({
    stdin: { contents: `${runtimeModule()}\nimport "./src/runner/program.ts";`, resolveDir: here },
    keepNames: true,
  });
  const frame = await inlineScript({
    entryPoints: ["src/runner/frame.ts"],
    define: { PROGRAM_WORKER: JSON.stringify(worker) },
  });
  const page = fs.readFileSync(path.join(here, "src/runner/runner.html"), "utf8");
  const script = `<script>${frame.replaceAll("<!--", "\\x3c!--")}</script>`;
  fs.writeFileSync(path.join(site, "runner.html"), page + script);
}

fs.rmSync(site, { recursive: true, force: true });
fs.mkdirSync(site);
await Promise.all([
  bundle({
    entryPoints: { page: "src/page/main.ts", style: "src/page/style.css", compiler: "src/compiler/worker.ts" },
    outdir: site,
    define: { EXAMPLES: JSON.stringify(examples) },
  }),
  buildLibrary(),
  buildRunner(),
]);
copy("src/page/index.html");
copy("src/page/icon.svg");
copy("node_modules/@rollup/browser/dist/es/bindings_wasm_bg.wasm");
copy("node_modules/sql.js/dist/sql-wasm-browser.wasm");
fs.writeFileSync(path.join(site, "licences.txt"), noticesOf(here, ...results));
