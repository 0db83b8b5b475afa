// Programs to draw, and the command line that draws them.
import fs from "node:fs";
import path from "node:path";
import type { Graph } from "../../transformer/graph/data.js";
import { describeGraph } from "../../transformer/graph/describe/graph.js";
import { render } from "../../transformer/graph/terminal.js";
import { treeLines } from "../../transformer/graph/tree.js";
import { compilersInUse, withSession } from "../support/compilers.js";
import { runNode } from "../support/process.js";
import { listFiles, root, writeProject, type Files } from "../support/scratch.js";

export function hairspring(folder: string, ...args: string[]) {
  return runNode(folder, [path.join(root, "dist/transformer/hosts/cli/main.js"), ...args]);
}

const shopFolder = path.join(import.meta.dirname, "fixtures/shop");
export const shop = Object.fromEntries(
  listFiles(shopFolder).map((name) => [name, fs.readFileSync(path.join(shopFolder, name), "utf8")]),
);

export const broken = {
  "main.ts": `import { Component, Service, createContext } from "hairspring";
interface Mailer { send(): void }
interface Store { save(): void }
@Component class Disk implements Store { save() {} }
@Component class Memory implements Store { save() {} }
@Service class Signup { constructor(mailer: Mailer, store: Store) {} }
@Service class Hen { constructor(egg: Egg) {} }
@Service class Egg { constructor(hen: Hen) {} }
await createContext();
`,
};

export const ODD_NAMES = [
  "</script><b>bold</b><!--",
  '"] --> x["`**md**`',
  "%%{init: {}}%% $$x$$ fa:fa-car",
  "a &amp; b #35; \\n<br>",
  "__proto__",
  "end",
  "世界 🌀",
];
export const CONTROL_NAME = "two\nlines\u001b[2J\u009b\u202e";

/** A hub that needs a bean of each odd name. */
export const oddlyNamed = {
  "main.ts": `import { Service, createContext } from "hairspring";
import { Part } from "./<i>&'/parts.js";
@Service class Hub { constructor(parts: Part[]) {} }
await createContext();`,
  "<i>&'/parts.ts": [
    `import { Component } from "hairspring";\nexport class Part {}`,
    ...[...ODD_NAMES, CONTROL_NAME].map(
      (name, n) => `@Component(${JSON.stringify(name)}) class Part${n} extends Part {}`,
    ),
  ].join("\n"),
};

/** One chain through all the beans, with further edges to the first and to one halfway down. */
export function manyBeans(count: number) {
  const files: Record<string, string> = { "main.ts": `import { createContext } from "hairspring";\ncreateContext();` };
  for (let n = 0; n < count; n++) {
    const needed = n === 0 ? [] : [...new Set([n - 1, n >> 1, 0])];
    const parameters = needed.map((m) => `p${m}: import("../part${Math.floor(m / 50)}/beans.js").Bean${m}`);
    const file = `part${Math.floor(n / 50)}/beans.ts`;
    files[file] ??= `import { Service } from "hairspring";\n`;
    files[file] += `@Service export class Bean${n} { constructor(${parameters.join(", ")}) {} }\n`;
  }
  return files;
}

export function graphOf(files: Files) {
  return withSession(compilersInUse[0], writeProject(files), (session) =>
    describeGraph(session.compilation(), session.directory),
  );
}

export function treeOf(graph: Graph) {
  return render(treeLines(graph), (_style, text) => text);
}
