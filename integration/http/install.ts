import fs from "node:fs";
import path from "node:path";
import { compile, writeApplication } from "../../test/http/harness.js";
import { root } from "../../test/support/scratch.js";

/**
 * Compiles an application with the frameworks installed beside a copy of Hairspring. Through a link, its declarations
 * would not find theirs. `aliases` gives the folder of a package that is installed under another name.
 */
export function compileWithFrameworks(fixture: string, aliases: Record<string, string> = {}) {
  const project = writeApplication(path.join(import.meta.dirname, "fixtures", fixture));
  const [installed, modules] = [import.meta.dirname, project].map((folder) => path.join(folder, "node_modules"));
  for (const name of ["package.json", "dist"]) {
    fs.cpSync(path.join(root, name), path.join(modules, "hairspring", name), { recursive: true });
  }
  for (const name of fs.readdirSync(installed).filter((each) => !each.startsWith("."))) {
    fs.symlinkSync(path.join(installed, aliases[name] ?? name), path.join(modules, name), "junction");
  }
  return compile(project);
}
