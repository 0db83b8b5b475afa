// Emits a project through the transformer of @wessberg/di, which has no command of its own.
import path from "node:path";
import { di } from "@wessberg/di-compiler";
import ts from "typescript";

const folder = process.argv[2];
const { config } = ts.readConfigFile(path.join(folder, "tsconfig.json"), ts.sys.readFile);
const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, folder);
// Dependencies first, so that TypeScript does not follow a chain of 1,000 imports by recursion.
const program = ts.createProgram(fileNames.toSorted(), { ...options, types: [] });
const { emitSkipped } = program.emit(undefined, undefined, undefined, false, di({ program, typescript: ts }));
if (emitSkipped) throw new Error(`Nothing was emitted for ${folder}.`);
