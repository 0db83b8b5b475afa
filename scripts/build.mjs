// Compiles the package, and links it into node_modules so that tests and examples import it by name.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { buildViewer } from "./build-viewer.mjs";
import { writeCommonJsTypes } from "./commonjs-types.mjs";

const root = path.resolve(import.meta.dirname, "..");
const compiler = path.join(root, "node_modules/typescript-native/bin/tsc");
const link = path.join(root, "node_modules/hairspring");

fs.rmSync(path.join(root, "dist"), { recursive: true, force: true });
if (!fs.lstatSync(link, { throwIfNoEntry: false })) fs.symlinkSync(root, link, "junction");
process.exitCode = spawnSync(process.execPath, [compiler, "-p", root], { stdio: "inherit" }).status ?? 1;
buildViewer(root);
writeCommonJsTypes(root);
