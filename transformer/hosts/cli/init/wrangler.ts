// Wrangler takes no plugin, so it bundles what `hairspring build --outDir` writes.
import { basename, dirname, join, relative, resolve } from "pathe";
import { JsonFile } from "../json-file.js";
import { firstExisting, type Setup } from "./setup.js";
import { TextFile } from "./text-file.js";

interface WranglerConfig {
  readonly main?: unknown;
  readonly build?: unknown;
}

const OUTPUT = ".hairspring";
const COMMAND = `npx hairspring build --outDir ${OUTPUT}`;

function ignoreOutput({ directory, files }: Setup): void {
  const file = new TextFile(join(directory, ".gitignore"));
  const { original: text, lineEnd } = file;
  if (text === undefined || !file.isEditable || text.includes(OUTPUT)) return;
  file.text = `${text}${/(^|\n)$/.test(text) ? "" : lineEnd}${OUTPUT}/${lineEnd}`;
  files.push(file);
}

/** `layoutRoot` gives the folder whose layout the output has. Says whether Wrangler bundles the project's source. */
export function configureWrangler(setup: Setup, layoutRoot: () => string | undefined): boolean {
  const path = firstExisting(setup, ["wrangler.jsonc", "wrangler.json", "wrangler.toml"]);
  if (!path) return false;
  const text = new TextFile(path).original!;
  if (text.includes("hairspring")) return true;
  const json = path.endsWith(".toml") ? undefined : new JsonFile<WranglerConfig>(path, {});
  const given = json ? json.value.main : /^main\s*=\s*["'](.*)["']/m.exec(text)?.[1];
  const { dependencies, devDependencies } = setup.manifest.value;
  const isBuiltByVite = "@cloudflare/vite-plugin" in { ...dependencies, ...devDependencies };
  if (isBuiltByVite || typeof given !== "string" || !/\.[cm]?tsx?$/.test(given)) return false;
  const source = resolve(setup.directory, given);
  const root = layoutRoot() ?? dirname(source);
  const main = join(OUTPUT, relative(root, source)).replace(/\.([cm]?)tsx?$/, ".$1js");
  const watched = relative(setup.directory, root === setup.directory ? dirname(source) : root) || ".";
  const build = { command: COMMAND, watch_dir: watched };
  ignoreOutput(setup);
  if (json && json.value.build === undefined) {
    json.set(["main"], main);
    json.set(["build"], build);
    setup.files.push(json);
    return true;
  }
  const lines = json
    ? [`"main": ${JSON.stringify(main)},`, `"build": ${JSON.stringify(build)}`]
    : [`main = "${main}"`, "[build]", `command = "${COMMAND}"`, `watch_dir = "${watched}"`];
  setup.steps.push(`In ${basename(path)}, set:\n${lines.map((line) => `  ${line}`).join("\n")}`);
  return true;
}
