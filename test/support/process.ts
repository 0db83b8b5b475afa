import { execFile } from "node:child_process";

export interface Run {
  /** `null` for a process that a signal ended, as the time limit does. */
  status: number | null;
  stdout: string;
  stderr: string;
}

export interface RunOptions {
  env?: Record<string, string>;
  timeoutSeconds?: number;
}

/** Runs a command with a bare environment, so that no variable of the machine shadows a property. */
export function runCommand(cwd: string, [command, ...args]: string[], options: RunOptions = {}): Promise<Run> {
  const env = { PATH: process.env.PATH, NO_COLOR: "1", ...options.env };
  const timeout = (options.timeoutSeconds ?? 120) * 1000;
  return new Promise((resolve) => {
    const child = execFile(command, args, { cwd, env, timeout, maxBuffer: 1 << 28 }, (error, stdout, stderr) => {
      const stopped = error?.killed ? `\nStopped after ${timeout / 1000} s.` : "";
      const unstarted = typeof error?.code === "string" ? error.message : "";
      resolve({ status: child.exitCode, stdout, stderr: stderr + stopped + unstarted });
    });
  });
}

export function runNode(cwd: string, args: string[], options?: RunOptions) {
  return runCommand(cwd, [process.execPath, ...args], options);
}

/** What a run printed. Throws, with all its output, if it failed. */
export function stdoutOf({ status, stdout, stderr }: Run) {
  if (status !== 0) throw new Error(`The process ended with status ${status}:\n${stdout}${stderr}`);
  return stdout;
}
