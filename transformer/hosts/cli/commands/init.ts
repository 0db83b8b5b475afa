import { dirname, join, relative, resolve } from "pathe";
import type { Compiler } from "../../compilers/compiler.js";
import { findPackage, loadCompiler } from "../../compilers/load.js";
import { layoutRootOf } from "../../build/out-dir.js";
import { SetupError } from "../../setup-error.js";
import { EXIT, type Run } from "../command.js";
import { setBuildScript } from "../init/build-script.js";
import { configureBundlers } from "../init/config-modules.js";
import { buildScript, type PackageJson, type Setup } from "../init/setup.js";
import { addNodeTypes, addPlugin, completeStarter, openConfigs, optionOf } from "../init/tsconfig.js";
import { configureWrangler } from "../init/wrangler.js";
import { JsonFile } from "../json-file.js";

/** A compiler that is missing or cannot be used is one more step for the user, and stops none of ours. */
function usableCompiler({ directory, steps }: Setup): Compiler | undefined {
  try {
    return loadCompiler(directory);
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    steps.push(error.message);
    return undefined;
  }
}

export const run: Run = ({ options: { project = "." } }) => {
  const configPath = project.endsWith(".json") ? resolve(project) : resolve(project, "tsconfig.json");
  const directory = dirname(configPath);
  if (!findPackage(directory, "hairspring")) {
    throw new SetupError(`Hairspring is not installed in ${directory}. Run: npm install hairspring`);
  }

  // Every edit is made before any is saved, so that a file that cannot be edited leaves them all as they were.
  const configs = openConfigs(configPath);
  const manifest = new JsonFile<PackageJson>(join(directory, "package.json"), { private: true, type: "module" });
  const setup: Setup = { directory, manifest, files: [...configs, manifest], steps: [] };
  const compiler = usableCompiler(setup);
  const builder = compiler?.kind === "classic" && findPackage(directory, "ts-patch") ? "tspc" : "hairspring build";
  const layoutRoot = (): string | undefined =>
    compiler && !compiler.readConfig(configPath).error ? layoutRootOf(compiler.parseConfig(configPath)) : undefined;
  const hasPlugin = configureBundlers(setup);
  const isWrangled = configureWrangler(setup, layoutRoot);
  const isBundled = hasPlugin || isWrangled;
  if (!isBundled && configs[0]?.path === configPath) completeStarter(setup, configs[0]);
  for (const config of configs) {
    if (!compiler?.version.startsWith("5.")) addNodeTypes(setup, config);
    if (builder === "tspc" || !isBundled || optionOf(config, "noEmit") !== true) addPlugin(config);
  }
  setBuildScript(setup, builder, relative(directory, configPath), isBundled);

  for (const file of setup.files) {
    const action = file.save();
    if (action) console.log(`${action} ${relative(process.cwd(), file.path)}.`);
  }
  const next = isWrangled ? " Start with: npx wrangler dev" : buildScript(setup) ? " Build with: npm run build" : "";
  if (compiler) console.log(`Set up for TypeScript ${compiler.version}.${setup.steps.length > 0 ? "" : next}`);
  for (const step of setup.steps) console.log(step);
  return compiler ? EXIT.ok : EXIT.usage;
};
