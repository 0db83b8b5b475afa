// Projects outside the checkout, with the packed library installed in them as a user would have it.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { link } from "../../test/support/builders.js";
import { NODES } from "../../test/support/nodes.js";
import { runCommand, stdoutOf } from "../../test/support/process.js";
import { root, writeFiles, type Files } from "../../test/support/scratch.js";

/** A path among this suite's own packages. */
export const installed = (name: string) => path.join(import.meta.dirname, "node_modules", name);
const ofRoot = (name: string) => path.join(root, "node_modules", name);

export const COMPILERS = {
  "5.9": installed("typescript"),
  "6": ofRoot("typescript"),
  "7": ofRoot("typescript-native"),
};

/** tsdown, tsup and `node:sqlite` need it. */
export const NEW_NODE = NODES.get(24);

const outside = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "hairspring-projects-")));
process.on("exit", () => (process.env.KEEP ? console.log(outside) : fs.rmSync(outside, { recursive: true })));

// One copy, above every project: installing the tarball each time would be most of the suite's work.
const manifest = JSON.parse(fs.readFileSync(path.join(root, "package.json"), "utf8"));
for (const name of ["package.json", ...manifest.files]) {
  fs.cpSync(path.join(root, name), path.join(outside, "node_modules/hairspring", name), { recursive: true });
}
for (const name of [...Object.keys(manifest.dependencies), "esbuild", "vite", "tsx", "@types/node"]) {
  link(outside, `node_modules/${name}`, ofRoot(name));
}
for (const name of ["tsdown", "tsup", "webpack", "ts-loader"]) link(outside, `node_modules/${name}`, installed(name));

const CLI = path.join(outside, "node_modules/hairspring", manifest.bin.hairspring);
let made = 0;

const ESBUILD = (entry: string) => `import { build } from "esbuild"; import hairspring from "hairspring/esbuild";
  await build({ entryPoints: [${JSON.stringify(entry)}], outfile: "out/main.mjs", bundle: true, platform: "node", format: "esm", plugins: [hairspring()] });`;
const VITE = (entry: string) => `import { build } from "vite"; import hairspring from "hairspring/vite";
  await build({ configFile: false, logLevel: "warn", plugins: [hairspring()], ssr: { noExternal: true },
    build: { ssr: ${JSON.stringify(entry)}, outDir: "out", rollupOptions: { checks: { bundlerTimings: false }, output: { entryFileNames: "main.mjs" } } } });`;

/** A value that is no text is written as JSON. */
export function project(files: Record<string, unknown>, compiler: keyof typeof COMPILERS = "7") {
  const home = path.join(outside, String(++made));
  const folder = path.join(home, "project");
  const write = (more: Record<string, unknown>) => {
    const texts = Object.entries(more).map(([name, value]) => [
      name,
      typeof value === "string" ? value : JSON.stringify(value),
    ]);
    writeFiles(folder, Object.fromEntries(texts) as Files);
  };
  fs.mkdirSync(folder, { recursive: true });
  write(files);
  link(home, "node_modules/typescript", COMPILERS[compiler]);
  const node = (args: string[], cwd = ".") =>
    runCommand(path.join(folder, cwd), [NEW_NODE ?? process.execPath, "--no-warnings", ...args], {
      env: { DO_NOT_TRACK: "1" },
    });
  const bundle = (tool: "esbuild" | "vite", entry: string, cwd = ".") =>
    node(["--input-type=module", "-e", (tool === "vite" ? VITE : ESBUILD)(entry)], cwd);
  return {
    folder,
    write,
    node,
    bundle,
    read: (name: string) => fs.readFileSync(path.join(folder, name), "utf8"),
    has: (name: string) => fs.existsSync(path.join(folder, name)),
    hairspring: (...args: string[]) => node([CLI, ...args]),
    /** What the bundler says, if anything, and then what the bundle prints. */
    async bundled(tool: "esbuild" | "vite", entry: string, cwd = ".") {
      const built = await bundle(tool, entry, cwd);
      return stdoutOf(built) + built.stderr + stdoutOf(await node(["out/main.mjs"], cwd));
    },
    /** Links the workspace's packages. It names no other package, so nothing is fetched. */
    install(installer: "npm" | "pnpm") {
      const [command, ...args] =
        installer === "npm"
          ? ["npm", "install", "--offline", "--no-audit", "--no-fund", "--no-update-notifier", "--legacy-peer-deps"]
          : [installed(".bin/pnpm"), "install", "--offline", "--store-dir", path.join(home, "store")];
      execFileSync(command, args, { cwd: folder, stdio: "pipe", env: { ...process.env, CI: "1" } });
    },
  };
}

export function tsconfig(options: object = {}, rest: object = {}) {
  const defaults = { target: "es2022", module: "preserve", lib: ["es2022"], types: ["node"], strict: true };
  return { compilerOptions: { ...defaults, skipLibCheck: true, noEmit: true, ...options }, include: ["src"], ...rest };
}

/** `files`, moved into a folder. */
export function inside(folder: string, files: Record<string, unknown>) {
  return Object.fromEntries(Object.entries(files).map(([name, content]) => [`${folder}/${name}`, content]));
}
