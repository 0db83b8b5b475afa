// A workspace package whose source no tsconfig of its own lists. Its package.json stands for one.
import { dirname } from "pathe";
import { isTestFile } from "../../model/location.js";
import { foldersUnder } from "../changes/layout.js";
import type { Compiler, CompilerOptions, Config } from "../compilers/compiler.js";
import { statOf } from "../changes/fingerprint.js";

/** What would tie the package to the importer's place on the disk. */
const OF_THE_IMPORTER = ["rootDir", "outDir", "declarationDir", "composite", "incremental", "tsBuildInfoFile"];

/** A compiler for which the package.json at `path` is a tsconfig with the importer's options. */
export function withLoosePackage(compiler: Compiler, path: string, importer: CompilerOptions): Compiler {
  const folder = dirname(path);
  const inherited = Object.entries(importer).filter(([name]) => !OF_THE_IMPORTER.includes(name));

  function parse(): Config {
    const root = statOf(`${folder}/src`)?.isDirectory() ? `${folder}/src` : folder;
    const files = [...foldersUnder([folder], [`${folder}/dist`]).values()].flat();
    const fileNames = files.filter((file) => /\.([cm]?ts|tsx)$/.test(file) && !isTestFile(file)).sort();
    const options = { ...Object.fromEntries(inherited), configFilePath: path, rootDir: root, noEmit: true };
    return { path, options, fileNames, references: [], raw: {}, buildInfoPath: undefined, errors: [] };
  }

  return {
    ...compiler,
    readConfig: (other) => (other === path ? { json: {}, error: undefined } : compiler.readConfig(other)),
    parseConfig: (other) => (other === path ? parse() : compiler.parseConfig(other)),
  };
}
