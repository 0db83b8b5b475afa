// Projects with a compiler of their own, and the commands that build them.
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { runNode, stdoutOf, type RunOptions } from "./process.js";
import { listFiles, root, scratchFolder, writeFiles, type Files } from "./scratch.js";

export interface Builder {
  name: string;
  /** The folder of the package that a project sees as `typescript`. */
  typescript: string;
  /** Node's arguments for a build. */
  build: string[];
  /** The same, for a project with its references. */
  buildAll: string[];
}

export const CLI = path.join(root, "dist/transformer/hosts/cli/main.js");

export function cliOn(name: string, typescript: string): Builder {
  return { name: `hairspring build on ${name}`, typescript, build: [CLI, "build"], buildAll: [CLI, "build"] };
}

export function tspcIn(name: string, modules: string): Builder {
  const tspc = path.join(modules, "ts-patch/bin/tspc.js");
  return { name, typescript: path.join(modules, "typescript"), build: [tspc], buildAll: [tspc, "-b"] };
}

export const NATIVE = cliOn("7", path.join(root, "node_modules/typescript-native"));
export const CLASSIC = cliOn("6", path.join(root, "node_modules/typescript"));
export const TSPC = tspcIn("ts-patch 4 on 6", path.join(root, "node_modules"));

/** Without the DOM's and Node's types, which would be most of the work. */
export function tsconfig(compilerOptions: object = {}, rest: object = {}) {
  const defaults = { target: "es2022", module: "nodenext", lib: ["es2022"], types: [], strict: true };
  return JSON.stringify({
    extends: "hairspring/ts-patch.config.json",
    compilerOptions: { ...defaults, skipLibCheck: true, rootDir: "src", outDir: "dist", ...compilerOptions },
    include: ["src"],
    ...rest,
  });
}

export const CONSOLE = "declare const console: { log(...values: unknown[]): void };\n";

export function link(folder: string, name: string, target: string) {
  fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
  fs.symlinkSync(target, path.join(folder, name), "junction");
}

/** `files` are relative to the project's folder, and replace the default package.json and tsconfig.json. */
export function projectFor(builder: Builder, files: Files, folder = scratchFolder()) {
  const defaults = { "package.json": '{ "name": "app", "type": "module" }', "tsconfig.json": tsconfig() };
  writeFiles(folder, { ...defaults, "src/console.d.ts": CONSOLE, ...files });
  link(folder, "node_modules/typescript", builder.typescript);
  const run = (args: string[], options?: RunOptions) => runNode(folder, args, options);
  return {
    folder,
    run,
    write: (more: Files) => writeFiles(folder, more),
    read: (name: string) => fs.readFileSync(path.join(folder, name), "utf8"),
    has: (name: string) => fs.existsSync(path.join(folder, name)),
    remove: (name: string) => fs.rmSync(path.join(folder, name), { recursive: true }),
    hairspring: (...args: string[]) => run([CLI, ...args]),
    build: (...args: string[]) => run([...builder.build, ...args]),
    /** Builds, runs and gives what was printed. Throws if either fails. */
    async output(main = "dist/main.js", command = builder.build) {
      stdoutOf(await run(command));
      return stdoutOf(await run([main]));
    },
  };
}

/** The text of each file in dist/, but for build info. */
export function outputsIn(folder: string): Record<string, string> {
  const dist = path.join(folder, "dist");
  const names = fs.existsSync(dist) ? listFiles(dist).filter((name) => !name.endsWith(".tsbuildinfo")) : [];
  return Object.fromEntries(names.map((name) => [name, fs.readFileSync(path.join(dist, name), "utf8")]));
}

/** Waits until `check` no longer throws. */
export async function eventually(check: () => unknown, seconds = 90) {
  for (const deadline = Date.now() + seconds * 1000; ;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await new Promise((resolve) => setTimeout(resolve, 25));
    }
  }
}

/** Runs `work` beside a watcher. `reports` gives what it has printed, one text for each finished build. */
export async function withWatcher(
  folder: string,
  args: string[],
  work: (reports: () => string[], printed: () => string) => Promise<void>,
) {
  const child = spawn(process.execPath, [...args, "--watch"], { cwd: folder, env: { NO_COLOR: "1" } });
  const ended = once(child, "exit");
  let printed = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (printed += chunk));
  try {
    await work(
      () => printed.split("Watching for file changes.").slice(0, -1),
      () => printed,
    );
  } catch (error) {
    console.log(`The watcher printed:\n${printed.slice(-3000)}`);
    throw error;
  } finally {
    child.kill();
    await ended;
  }
}
