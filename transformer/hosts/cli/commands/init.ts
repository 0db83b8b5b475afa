import { dirname, join, relative, resolve } from "pathe";
import type { Compiler } from "../../compilers/compiler.js";
import { findPackage, loadCompiler } from "../../compilers/load.js";
import { configChain, findConfig } from "../../config.js";
import { SetupError } from "../../setup-error.js";
import { EXIT, type Run } from "../command.js";
import { JsonFile } from "../json-file.js";

interface Tsconfig {
  readonly extends?: string | string[];
  readonly compilerOptions?: { readonly plugins?: { transform?: string }[]; readonly [name: string]: unknown };
  readonly include?: string[];
  readonly files?: string[];
  readonly references?: { path: string }[];
}

interface Manifest {
  readonly scripts?: { readonly build?: unknown };
}

const BASE = "hairspring/ts-patch.config.json";
const PLUGIN = { transform: "hairspring/ts-patch", transformProgram: true };
const NEW_TSCONFIG: Tsconfig = {
  compilerOptions: {
    target: "es2022",
    module: "nodenext",
    strict: true,
    skipLibCheck: true,
    sourceMap: true,
    rootDir: "src",
    outDir: "dist",
  },
  include: ["src"],
};

function addPlugin(file: JsonFile<Tsconfig>, compiler: Compiler): void {
  const { extends: bases, compilerOptions } = file.value;
  const inherited = [bases ?? []].flat().length === 0 ? [] : configChain(compiler, file.path).slice(1);
  const pluginsOf = (path: string): unknown =>
    (compiler.readConfig(path).json as Tsconfig | undefined)?.compilerOptions?.plugins;
  const plugins = compilerOptions?.plugins ?? inherited.map(pluginsOf).find(Boolean);
  // A tsconfig's `plugins` replace those that it extends, so `extends` would lose either ours or the user's.
  if (Array.isArray(plugins)) {
    if (plugins.some((plugin: typeof PLUGIN | null) => plugin?.transform === PLUGIN.transform)) return;
    if (compilerOptions?.plugins) file.set(["compilerOptions", "plugins", -1], PLUGIN);
    else file.set(["compilerOptions", "plugins"], [...(plugins as unknown[]), PLUGIN]);
  } else if (Array.isArray(bases)) file.set(["extends", -1], BASE);
  else file.set(["extends"], bases === undefined ? BASE : [bases, BASE]);
}

/** `script` with each plain `tsc` replaced, where `builder` takes the same arguments. */
function withBuilder(script: string, builder: string): string {
  if (builder === "tspc") return script.replace(/(?<=^|[&|;]\s*)tsc(?=\s|$)/g, builder);
  const call = /(?<=^|[&|;]\s*)tsc(?: -b| --build)?((?: (?:-p|--project) [^\s&|;]+)?)(?=\s*($|[&|;]))/g;
  return script.replace(call, `${builder}$1`);
}

/** Returns advice, if the build script is not one that can be changed safely. */
function setBuildScript(manifest: JsonFile<Manifest>, builder: string, project: string): string | undefined {
  const script = manifest.value.scripts?.build;
  const command = project === "tsconfig.json" ? builder : `${builder} -p ${JSON.stringify(project)}`;
  const wanted = typeof script === "string" ? withBuilder(script, builder) : command;
  if (wanted !== script) manifest.set(["scripts", "build"], wanted);
  const bundler = /\b(vite|esbuild|rollup|webpack)\b/.exec(wanted)?.[1];
  if (bundler) return `Add the plugin from "hairspring/${bundler}" to your ${bundler} configuration.`;
  return /\b(tspc|hairspring)\b/.test(wanted)
    ? undefined
    : `The "build" script was left as it is. Compile with: npx ${command}`;
}

export const run: Run = ({ options: { project = "." } }) => {
  const configPath = project.endsWith(".json") ? resolve(project) : resolve(project, "tsconfig.json");
  const directory = dirname(configPath);
  if (!findPackage(directory, "hairspring")) {
    throw new SetupError(`Hairspring is not installed in ${directory}. Run: npm install hairspring`);
  }
  const compiler = loadCompiler(directory);
  const builder = compiler.kind === "classic" && findPackage(directory, "ts-patch") ? "tspc" : "hairspring build";

  // Every edit is made before any is saved, so that a file that cannot be edited leaves them all as they were.
  const root = new JsonFile(configPath, NEW_TSCONFIG);
  const { files, include, references } = root.value;
  const onlyRefers = files?.length === 0 && !include && Array.isArray(references);
  const configs = onlyRefers
    ? references.map(({ path }) => new JsonFile<Tsconfig>(findConfig(directory, path), {}))
    : [root];
  for (const config of configs) addPlugin(config, compiler);
  const manifest = new JsonFile<Manifest>(join(directory, "package.json"), {
    private: true,
    type: "module",
  } as Manifest);
  const advice = setBuildScript(manifest, builder, relative(directory, configPath));

  for (const file of [...configs, manifest]) {
    const action = file.save();
    if (action) console.log(`${action} ${relative(process.cwd(), file.path)}.`);
  }
  console.log(`Set up for TypeScript ${compiler.version}. ${advice ?? "Build with: npm run build"}`);
  return EXIT.ok;
};
