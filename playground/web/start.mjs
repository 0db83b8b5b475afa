// `npm run playground`: installs what is missing, builds the site and serves it. With --build, it only builds.
import { execSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";
import { context } from "esbuild";

const { values } = parseArgs({ options: { build: { type: "boolean" }, port: { type: "string" } } });
const modified = (name) => fs.statSync(path.join(import.meta.dirname, name), { throwIfNoEntry: false })?.mtimeMs ?? 0;

// The root package leaves out the editor's packages, which nothing else needs.
if (modified("node_modules/.package-lock.json") < modified("package-lock.json")) {
  execSync("npm ci --no-audit --no-fund", { cwd: import.meta.dirname, stdio: "inherit" });
}
const { site } = await import("./build.mjs");

if (values.build) console.log(`The site is in ${path.relative(process.cwd(), site)}`);
else {
  const server = await context({ logLevel: "silent" });
  const { port } = await server.serve({ servedir: site, host: "127.0.0.1", port: values.port && Number(values.port) });
  console.log(`The playground is at http://127.0.0.1:${port}/`);
}
