// The configurations that are programs. One is edited only where its text leaves no doubt; otherwise the change is printed.
import { basename, join } from "pathe";
import { buildScript, firstExisting, type Setup } from "./setup.js";
import { TextFile } from "./text-file.js";

interface Tool {
  readonly name: string;
  /** The subpath of ours that it takes. */
  readonly entry: string;
  /** The option that lists its plugins. */
  readonly list?: string;
}

const TOOLS: readonly Tool[] = [
  { name: "next", entry: "next" },
  { name: "vite", entry: "vite", list: "plugins" },
  { name: "tsdown", entry: "rollup", list: "plugins" },
  { name: "tsup", entry: "esbuild", list: "esbuildPlugins" },
  { name: "rollup", entry: "rollup", list: "plugins" },
  { name: "webpack", entry: "webpack", list: "plugins" },
  { name: "rspack", entry: "rspack", list: "plugins" },
];
const VITEST: Tool = { name: "vitest", entry: "vite", list: "plugins" };
const EXTENSIONS = ["ts", "mts", "js", "mjs", "cts", "cjs"];
const COMMENTS_AND_STRINGS = /\/\/.*|\/\*[^]*?\*\/|(["'`])(?:\\.|(?!\1)[^\\])*\1/g;

/** Of the same length, so that an offset in it is one in `text`. */
function codeOf(text: string): string {
  return text.replace(COMMENTS_AND_STRINGS, (part) => part.replace(/[^\n]/g, " "));
}

function inserted(text: string, offset: number, addition: string): string {
  return text.slice(0, offset) + addition + text.slice(offset);
}

/** Where the one exported object literal begins, after its brace. */
function exportedObject(code: string): number | undefined {
  const found = /^export default (?:defineConfig\(\s*)?\{/m.exec(code);
  return found ? found.index + found[0].length : undefined;
}

/** The object's own part of `code`: what is nested in it is blank, and what follows it is cut. */
function topLevelOf(code: string, start: number): string {
  let [depth, own] = [0, ""];
  for (const character of code.slice(start).split("")) {
    if (")]}".includes(character) && --depth < 0) break;
    own += depth === 0 ? character : " ";
    if ("([{".includes(character)) depth++;
  }
  return own;
}

function withPlugin(text: string, list: string, lineEnd: string): string | undefined {
  const code = codeOf(text);
  const start = exportedObject(code);
  if (start === undefined) return undefined;
  const own = topLevelOf(code, start);
  // A spread or a quoted key may hold a list that would replace ours.
  if (/\.\.\.|(^|,)\s*:/.test(own)) return undefined;
  const found = new RegExp(`\\b${list}\\b(\\s*:\\s*\\[)?`).exec(own);
  if (found && !found[1]) return undefined;
  const offset = found ? start + found.index + found[0].length : start;
  const gap = /^[ \t]*(\r?\n[ \t]*)/.exec(text.slice(offset))?.[1]?.replace(/\r?\n/, lineEnd);
  if (!found) return inserted(text, offset, `${gap ?? " "}${list}: [hairspring()],`);
  const isEmpty = /^\s*]/.test(code.slice(offset));
  return inserted(text, offset, gap ? `${gap}hairspring(),` : `hairspring()${isEmpty ? "" : ", "}`);
}

function withWrapper(text: string): string | undefined {
  const found = /^export default (\w+)(?=\s*;?\s*$)/m.exec(codeOf(text));
  if (!found || found[1] === "function" || found[1] === "async") return undefined;
  const end = found.index + found[0].length;
  return inserted(inserted(text, end, ")"), end - found[1]!.length, "hairspring(");
}

/** Before the first import, which keeps a leading comment such as `// @ts-check` in its place. */
function withImport(text: string, statement: string, lineEnd: string): string {
  const first = /^import\b/m.exec(codeOf(text))?.index ?? /^\uFEFF?(?:(?:#!|\/\/).*\r?\n)*/.exec(text)![0].length;
  return inserted(text, first, statement + lineEnd);
}

function configure(setup: Setup, { name, entry, list }: Tool, path: string | undefined): void {
  const file = new TextFile(path ?? join(setup.directory, `${name}.config.mjs`));
  const { original = "export default {};\n", lineEnd } = file;
  if (new RegExp(`["']hairspring/${entry}["']`).test(original)) return;
  const statement = `import hairspring from "hairspring/${entry}";`;
  const fresh = `export default ${list ? `{ ${list}: [hairspring()] }` : "hairspring({})"};\n`;
  const edited = !path ? fresh : list ? withPlugin(original, list, lineEnd) : withWrapper(original);
  if (edited !== undefined && file.isEditable && !/\bhairspring\b/.test(codeOf(original))) {
    file.text = withImport(edited, statement, lineEnd);
    setup.files.push(file);
    return;
  }
  const isCommonJs = /\bmodule\.exports\b/.test(original);
  const lines = isCommonJs
    ? [`const hairspring = require("hairspring/${entry}").default;`, "module.exports = hairspring(config);"]
    : [statement, "export default hairspring(config);"];
  const use = list
    ? `put it first among the plugins:\n  ${list}: [hairspring(), ...]`
    : `wrap the configuration:\n  ${lines[1]}`;
  setup.steps.push(`In ${basename(file.path)}, add:\n  ${lines[0]}\nand ${use}`);
}

function configOf(setup: Setup, { name }: Tool): string | undefined {
  return firstExisting(
    setup,
    EXTENSIONS.map((extension) => `${name}.config.${extension}`),
  );
}

/** Adds our plugin to each bundler that the project has. Says whether it has one. */
export function configureBundlers(setup: Setup): boolean {
  const script = buildScript(setup) ?? "";
  const isInScript = (name: string): boolean => new RegExp(`(^|[\\s&|;])${name}(\\s|$)`).test(script);
  const used = TOOLS.filter((tool) => configOf(setup, tool) ?? isInScript(tool.name));
  for (const tool of used) {
    const path = configOf(setup, tool);
    // The script, or package.json, may hold the configuration that a new file would hide. Rollup reads none unasked.
    const isElsewhere = tool.name === "rollup" || /\s(-c|--config)\b/.test(script) || tool.name in setup.manifest.value;
    if (path ?? !isElsewhere) configure(setup, tool, path);
    else setup.steps.push(`Add the plugin from "hairspring/${tool.entry}" to your ${tool.name} configuration.`);
  }
  const vitest = configOf(setup, VITEST);
  // One that merges Vite's configuration has the plugin from there.
  if (vitest && !/\bmergeConfig\b/.test(new TextFile(vitest).original!)) configure(setup, VITEST, vitest);
  if (!/\besbuild\b/.test(script)) return used.length > 0;
  setup.steps.push(
    isInScript("esbuild")
      ? `esbuild's command takes no plugin. Start the "build" script with:\n  hairspring build --outDir .hairspring\nand give esbuild the entry point's .js file in that folder.`
      : 'Add the plugin from "hairspring/esbuild" to your esbuild configuration.',
  );
  return true;
}
