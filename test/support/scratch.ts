// Throw-away projects on disk. They lie inside the checkout, so that they find its node_modules.
import fs from "node:fs";
import path from "node:path";

export type Files = Record<string, string | Uint8Array>;

export const root = path.resolve(import.meta.dirname, "../..");

const scratch = path.join(root, ".tmp", `test-${process.pid}`);
let made = 0;

process.on("exit", () => {
  if (process.env.KEEP) console.log(`The projects of this run are in ${scratch}`);
  else fs.rmSync(scratch, { recursive: true, force: true });
});

/** A new, empty folder that is removed when the process ends. */
export function scratchFolder(name = "project") {
  const folder = path.join(scratch, `${++made}-${name.replace(/[^\w -]+/g, "-")}`);
  fs.rmSync(folder, { recursive: true, force: true });
  fs.mkdirSync(folder, { recursive: true });
  return folder;
}

export function writeFiles(folder: string, files: Files) {
  for (const [name, content] of Object.entries(files)) {
    const file = path.join(folder, name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, content);
  }
}

/** The files below a folder, as sorted relative paths with forward slashes. */
export function listFiles(folder: string) {
  return fs
    .readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => fs.statSync(path.join(folder, name)).isFile())
    .map((name) => name.replaceAll(path.sep, "/"))
    .sort();
}

export interface ProjectOptions {
  name?: string;
  compilerOptions?: Record<string, unknown>;
}

/** Writes an application and returns its folder. `files` are relative to its src/, but for package.json. */
export function writeProject(files: Files, { name, compilerOptions }: ProjectOptions = {}) {
  const folder = scratchFolder(name);
  const { "package.json": manifest = '{ "name": "app", "type": "module" }', ...sources } = files;
  const tsconfig = {
    compilerOptions: {
      target: "es2022",
      module: "nodenext",
      lib: ["es2023", "esnext.disposable"],
      types: ["node"],
      strict: true,
      skipLibCheck: true,
      rootDir: "src",
      outDir: "dist",
      ...compilerOptions,
    },
    include: ["src"],
  };
  writeFiles(folder, { "package.json": manifest, "tsconfig.json": JSON.stringify(tsconfig, null, 2) });
  writeFiles(path.join(folder, "src"), sources);
  return folder;
}
