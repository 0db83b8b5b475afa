// How a host that emits nothing sees the projects that a tsconfig references.
import type { Compiler, Config } from "../compilers/compiler.js";
import { configFamily, loadConfig } from "../config.js";
import { diskFiles } from "../disk-files.js";
import { SetupError } from "../setup-error.js";
import { hasAliasInto, loadsOutput } from "./packages.js";

/** The projects that `config` references, however indirectly; none if one is broken, which the compiler reports. */
export function referencedConfigs(compiler: Compiler, config: Config): Config[] {
  try {
    return configFamily(config.path, (path) => (path === config.path ? config : loadConfig(compiler, path))).slice(1);
  } catch (error) {
    if (error instanceof SetupError) return [];
    throw error;
  }
}

function isBuilt({ options: { declarationDir, outDir } }: Config): boolean {
  const folder = declarationDir ?? outDir;
  return folder !== undefined && diskFiles.list(folder).some((path) => /\.d\.[cm]?ts$/.test(path));
}

/** Declarations tell the truth only about output that was built with them, and that is what will run. */
export function viewOfReferences(compiler: Compiler, config: Config): "declarations" | "sources" {
  const runsAsBuilt = (other: Config): boolean =>
    other.fileNames.length === 0 || (!hasAliasInto(config, other) && loadsOutput(config, other) && isBuilt(other));
  return referencedConfigs(compiler, config).every(runsAsBuilt) ? "declarations" : "sources";
}
