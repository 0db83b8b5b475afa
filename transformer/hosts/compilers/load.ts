import fs from "node:fs";
import { createRequire } from "node:module";
import { join } from "pathe";
import type ts from "typescript";
import type { NativeModules } from "../../typescript/native-modules.js";
import { SetupError } from "../setup-error.js";
import { classicCompiler } from "./classic-compiler.js";
import type { Compiler } from "./compiler.js";
import { nativeCompiler } from "./native-compiler.js";
import { kindOfVersion } from "./versions.js";

export interface InstalledPackage {
  readonly manifest: string;
  readonly version: string;
}

const loaded = new Map<string, Compiler>();

/** The package that an import in `directory` would reach. */
export function findPackage(directory: string, name: string): InstalledPackage | undefined {
  for (const folder of createRequire(join(directory, "index.js")).resolve.paths(name) ?? []) {
    const manifest = join(folder, name, "package.json");
    if (!fs.existsSync(manifest)) continue;
    const { version } = JSON.parse(fs.readFileSync(manifest, "utf8")) as { version: string };
    return { manifest: fs.realpathSync(manifest), version };
  }
  return undefined;
}

function load({ manifest, version }: InstalledPackage): Compiler {
  const require = createRequire(manifest);
  if (kindOfVersion(version) === "classic") return classicCompiler(require("./") as typeof ts);
  // Its client reads a pipe of the compiler's process through a handle that only Node has.
  const platform = process.versions["bun"] ? "Bun" : process.versions["deno"] ? "Deno" : undefined;
  if (platform) {
    throw new SetupError(
      `TypeScript ${version} cannot be driven from ${platform}. Install 6.0 (${platform.toLowerCase()} add -D ` +
        `${platform === "Deno" ? "npm:" : ""}typescript@6), or run the build on Node.`,
    );
  }
  const [sync, ast, files] = ["sync", "ast", "fs"].map((entry): unknown => require(`typescript/${entry}`));
  return nativeCompiler({ sync, ast, fs: files } as NativeModules, version);
}

/** The compiler that the project in `directory` has installed. Projects that have the same one share it. */
export function loadCompiler(directory: string, packageName = "typescript"): Compiler {
  const installed = findPackage(directory, packageName) ?? findPackage(import.meta.dirname, packageName);
  if (!installed) throw new SetupError(`TypeScript is not installed in ${directory}. Run: npm install -D typescript`);
  if (!loaded.has(installed.manifest)) loaded.set(installed.manifest, load(installed));
  return loaded.get(installed.manifest)!;
}
