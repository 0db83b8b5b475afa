// Projects that have this suite's packages installed, and tools that stay on this machine.
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import net from "node:net";
import path from "node:path";
import { CLASSIC, link, projectFor, type Builder } from "../../test/support/builders.js";
import { root, scratchFolder, type Files } from "../../test/support/scratch.js";

export const installed = (name: string) => path.join(import.meta.dirname, "node_modules", name);

/** No telemetry, no check for updates, and no metadata from outside. */
export const QUIET = {
  NEXT_TELEMETRY_DISABLED: "1",
  NEXT_IGNORE_INCORRECT_LOCKFILE: "1",
  WRANGLER_SEND_METRICS: "false",
  WRANGLER_SEND_ERROR_REPORTS: "false",
  WRANGLER_HIDE_BANNER: "true",
  WRANGLER_NO_SKILLS_UPDATE_PROMPTS: "true",
  CLOUDFLARE_CF_FETCH_ENABLED: "false",
  DENO_NO_UPDATE_CHECK: "1",
  DO_NOT_TRACK: "1",
  NODE_OPTIONS: `--require ${JSON.stringify(path.join(import.meta.dirname, "offline.cjs"))}`,
};

export function tsconfig(compilerOptions: object = {}, include = ["src"]) {
  const defaults = { target: "es2022", module: "preserve", lib: ["es2022"], types: [], strict: true, noEmit: true };
  return JSON.stringify({ compilerOptions: { ...defaults, skipLibCheck: true, ...compilerOptions }, include });
}

/** Hairspring is copied, since these tools treat a linked package as the project's own source. */
export function stackProject(files: Files, packages: string[] = [], compiler: Builder = CLASSIC) {
  const folder = scratchFolder();
  for (const name of ["package.json", "dist"]) {
    fs.cpSync(path.join(root, name), path.join(folder, "node_modules/hairspring", name), { recursive: true });
  }
  for (const name of packages) link(folder, `node_modules/${name}`, installed(name));
  return projectFor(compiler, { "tsconfig.json": tsconfig(), ...files }, folder);
}

export async function freePort() {
  const server = net.createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as net.AddressInfo;
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** Runs `work` beside a command, and then ends it with all that it has started. */
export async function beside(folder: string, [command, ...args]: string[], work: (printed: () => string) => unknown) {
  const env = { PATH: process.env.PATH, HOME: folder, NO_COLOR: "1", ...QUIET };
  const child = spawn(command, args, { cwd: folder, env, detached: true, stdio: ["ignore", "pipe", "pipe"] });
  const ended = once(child, "exit");
  const end = () => void (child.exitCode === null && process.kill(-child.pid!, "SIGKILL"));
  const interrupt = () => (end(), process.exit(1));
  // In a process group of its own, it would outlive an interrupted test.
  process.once("SIGINT", interrupt).once("SIGTERM", interrupt);
  let printed = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (printed += chunk));
  try {
    await work(() => printed);
  } catch (error) {
    console.log(`${args.join(" ")} printed:\n${printed.slice(-4000)}`);
    throw error;
  } finally {
    process.off("SIGINT", interrupt).off("SIGTERM", interrupt);
    end();
    await ended;
  }
}

/** A bean that nothing imports, so that only the wiring loads it. */
export const part = (name: string, ports = "./ports") => `import { Service } from "hairspring";
import type { Part } from "${ports}";
@Service class ${name} implements Part { name = "${name}"; }
`;

/** Prints `<A>`. */
export const PARTS = {
  "src/ports.ts": "export interface Part { name: string }\n",
  "src/a.ts": part("A"),
  "src/main.ts": `import { Service, createContextSync } from "hairspring";
import { Around, Aspect, type ProceedingJoinPoint } from "hairspring/aop";
import type { Part } from "./ports";
@Aspect class Brackets {
  @Around("execution(* Whole.names())") add(call: ProceedingJoinPoint) { return \`<\${call.proceed()}>\`; }
}
@Service class Whole {
  constructor(readonly parts: Part[]) {}
  names() { return this.parts.map((part) => part.name).join(); }
}
console.log(createContextSync().get(Whole).names());
`,
};

export const MISSING_BEAN = `import { Service } from "hairspring";
interface Absent { absent: true }
@Service class Needy { constructor(absent: Absent) {} }
`;
