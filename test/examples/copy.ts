import fs from "node:fs";
import path from "node:path";
import { root, scratchFolder } from "../support/scratch.js";

/** A copy of an example's sources, so that tests which build it do not get in each other's way. */
export function copyExample(name: string) {
  const folder = scratchFolder(name);
  const filter = (file: string) => !["dist", "node_modules"].includes(path.basename(file));
  fs.cpSync(path.join(root, "playground", name), folder, { recursive: true, filter });
  return folder;
}
