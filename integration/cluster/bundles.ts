// Minified programs, for each version of pg-boss, with a Node that runs it.
import fs from "node:fs";
import path from "node:path";
import type { Built } from "../../test/support/build.js";
import { NODES } from "../../test/support/nodes.js";
import { scratchFolder } from "../../test/support/scratch.js";

// Beside the projects, so that they find these packages on their way up to the root's.
const packages = path.join(import.meta.dirname, "node_modules");
fs.symlinkSync(packages, path.join(scratchFolder(), "../node_modules"), "junction");

export const NEWER_NODE = [...NODES].findLast(([major]) => major >= 22)?.[1];

/** Gives the file's path. Version 10 is the root's. */
export function writeBundle(built: Built, version: 10 | 12) {
  const file = path.join(built.folder, `pg-boss-${version}.mjs`);
  const name = version === 10 ? "pg-boss" : "pg-boss-12";
  const alias = version === 10 ? {} : { "pg-boss": name };
  fs.writeFileSync(file, built.bundle({ alias, external: [name, "pg", "keyv", "@keyv/redis"] }));
  return file;
}
