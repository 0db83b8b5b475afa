import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import readline from "node:readline";
import { setTimeout } from "node:timers/promises";
import { classText, fileOf } from "./workload.mjs";

/** The peak resident memory of a process and its children, in MB; 0 where there is no /proc. */
function peakMemory(pid) {
  try {
    const own = Number(/VmHWM:\s*(\d+)/.exec(fs.readFileSync(`/proc/${pid}/status`, "utf8"))[1]) / 1024;
    const children = fs.readFileSync(`/proc/${pid}/task/${pid}/children`, "utf8").match(/\d+/g) ?? [];
    return children.reduce((sum, child) => sum + peakMemory(child), own);
  } catch {
    return 0;
  }
}

/** One build in a fresh process, into an empty dist/. */
export async function cleanBuild(folder, args) {
  fs.rmSync(path.join(folder, "dist"), { recursive: true, force: true });
  const started = performance.now();
  const child = spawn(process.execPath, args, { cwd: folder, stdio: "inherit" });
  let memory = 0;
  const sampler = setInterval(() => (memory = Math.max(memory, peakMemory(child.pid))), 50);
  const [status] = await once(child, "exit");
  clearInterval(sampler);
  if (status !== 0) throw new Error(`${args.join(" ")} ended with status ${status}.`);
  const time = performance.now() - started;
  return { figures: { time, memory }, check: fs.readdirSync(path.join(folder, "dist")).length };
}

/** The median time from saving an edit to a method's body until the watcher has reported, each edit in another file. */
export async function rebuilds(folder, args, size, edits) {
  const child = spawn(process.execPath, [...args, "--watch"], { cwd: folder, stdio: ["ignore", "pipe", "inherit"] });
  const lines = readline.createInterface(child.stdout)[Symbol.asyncIterator]();
  async function reported() {
    for (let line; !(line = await lines.next()).done;) {
      if (line.value.includes("Found 0 errors")) return;
      if (line.value.includes("Watching for file changes")) break;
    }
    throw new Error(`${args.join(" ")} --watch failed.`);
  }
  try {
    await reported();
    const times = [];
    for (let edit = 1; edit <= edits; edit++) {
      await setTimeout(300);
      const [index, value] = [Math.floor((size * edit) / (edits + 1)), 7_000_000 + edit];
      const started = performance.now();
      fs.writeFileSync(fileOf(folder, index), classText(index, { value }));
      await reported();
      times.push(performance.now() - started);
      const output = fileOf(folder, index).replace(/src(.C\d+)\.ts$/, "dist$1.js");
      if (!fs.readFileSync(output, "utf8").includes(String(value))) throw new Error(`${output} is stale.`);
    }
    return { figures: { time: times.sort((a, b) => a - b)[edits >> 1] }, check: edits };
  } finally {
    child.kill();
  }
}
