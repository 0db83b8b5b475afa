import { spawn } from "node:child_process";
import { once } from "node:events";
import os from "node:os";
import { resolve } from "pathe";
import type { Run } from "../command.js";
import { configForFile } from "../file-project.js";

export const run: Run = async ({ options, operands: [file, ...args] }) => {
  const env = { ...process.env, HAIRSPRING_TSCONFIG: configForFile(file!, options.project) };
  const register = import.meta.resolve("hairspring/register");
  const child = spawn(process.execPath, ["--import", register, resolve(file!), ...args], { stdio: "inherit", env });
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
    // A terminal sends Ctrl+C to the child as well, and a second one would cut its shutdown short.
    process.on(signal, () => (signal === "SIGINT" && process.stdin.isTTY) || child.kill(signal));
  }
  const [code, signal] = (await once(child, "exit")) as [number | null, NodeJS.Signals];
  return code ?? 128 + os.constants.signals[signal];
};
