// Joins the program's files into one script, since a worker cannot import modules that exist only as text.
import { rollup, type Plugin, type RollupCache } from "@rollup/browser";
import { dirname, join } from "pathe";
import ts from "typescript";
import { ENTRY, isTypeScript, type Files } from "../program.js";
import type { Bundle } from "./protocol.js";
import { nameOf, OPTIONS, pathOf } from "./workspace.js";

const START = "/start.js";
const SQLITE = "/runtime/sql.js.js";
const OWN_MODULES = new Map([
  [START, `import ${JSON.stringify(pathOf(ENTRY))};`],
  // The runner provides it, so that it is not parsed again at each edit.
  [SQLITE, "export default globalThis.initSqlJs;"],
]);

let cache: RollupCache | undefined;

function inMemory(files: Files, library: ReadonlyMap<string, string>): Plugin {
  const read = (path: string): string | undefined =>
    files.get(nameOf(path) ?? "") ?? OWN_MODULES.get(path) ?? library.get(path);
  return {
    name: "playground",
    resolveId(specifier, importer = START) {
      const relative = specifier.startsWith(".") && join(dirname(importer), specifier);
      const path = relative || (specifier.startsWith("/") ? specifier : `/runtime/${specifier}.js`);
      const candidates = [path.replace(/\.(m?)js$/, ".$1ts"), path, `${path}.ts`, `${path}/index.ts`];
      const id = candidates.find((candidate) => read(candidate) !== undefined);
      if (id) return { id, moduleSideEffects: nameOf(id) !== undefined };
      throw new Error(`${nameOf(importer) ?? importer} imports "${specifier}", which the playground cannot load.`);
    },
    load: read,
    transform: (text, fileName) =>
      isTypeScript(fileName) ? ts.transpileModule(text, { fileName, compilerOptions: OPTIONS }).outputText : null,
    resolveImportMeta(property, { moduleId }) {
      const meta = `(${JSON.stringify({ url: `file://${moduleId}` })})`;
      return property === null ? meta : `${meta}[${JSON.stringify(property)}]`;
    },
  };
}

export async function bundle(files: Files, library: ReadonlyMap<string, string>): Promise<Bundle> {
  const build = await rollup({
    input: START,
    plugins: [inMemory(files, library)],
    cache,
    treeshake: false,
    onLog() {},
  });
  cache = build.cache;
  const { output } = await build.generate({ format: "es", inlineDynamicImports: true });
  return { code: output[0].code, usesSqlite: output[0].moduleIds.includes(SQLITE) };
}
