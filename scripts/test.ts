// Runs each *.test.ts in a process of its own. Arguments keep the files whose path holds one of them.
import { spawn } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { stripVTControlCharacters } from "node:util";

interface Outcome {
  passed: number;
  failed: number;
  output: string;
}

const folder = process.env["TEST_FOLDER"] ?? "test";
const timeoutSeconds = Number(process.env["TEST_TIMEOUT_SECONDS"] ?? 1800);
const filters = process.argv.slice(2);
const NOT_TESTS = new Set(["cases", "fixtures", "node_modules"]);

function testFiles(directory: string): string[] {
  return fs.readdirSync(directory, { withFileTypes: true }).flatMap((entry) => {
    const file = path.join(directory, entry.name);
    if (entry.isDirectory()) return NOT_TESTS.has(entry.name) ? [] : testFiles(file);
    return entry.name.endsWith(".test.ts") ? [file] : [];
  });
}

function count(output: string, label: string): number {
  return Number([...output.matchAll(new RegExp(`^ +${label}: +(\\d+)`, "gm"))].at(-1)?.[1] ?? 0);
}

function run(file: string): Promise<Outcome> {
  const child = spawn(process.execPath, ["--import", "tsx", file], { stdio: ["ignore", "pipe", "pipe"] });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk: Buffer) => (output += String(chunk)));
  const timer = setTimeout(() => {
    output += `\nStopped after ${timeoutSeconds} s.`;
    child.kill("SIGKILL");
    child.stdout.destroy();
    child.stderr.destroy();
  }, timeoutSeconds * 1000);
  return new Promise((resolve) =>
    child.on("close", (status) => {
      clearTimeout(timer);
      output = stripVTControlCharacters(output);
      const [total, passed] = [count(output, "Total"), count(output, "Passed")];
      // A test that never settles lets its process end quietly, before uvu prints a summary.
      if (total === 0) output += "\nThe file ended without a summary: a test never settled, or it holds none.";
      resolve({ passed, failed: Math.max(total - passed, status === 0 && total > 0 ? 0 : 1), output });
    }),
  );
}

const queue = testFiles(folder).filter((file) => filters.length === 0 || filters.some((text) => file.includes(text)));
const totals = { passed: 0, failed: 0 };

async function work(): Promise<void> {
  for (let file = queue.shift(); file; file = queue.shift()) {
    const started = performance.now();
    const { passed, failed, output } = await run(file);
    totals.passed += passed;
    totals.failed += failed;
    const seconds = ((performance.now() - started) / 1000).toFixed(1);
    console.log(`${failed ? "FAIL" : "ok  "} ${file} (${passed} tests, ${seconds} s)`);
    const shown = failed ? [output] : output.split("\n").filter((line) => line.includes("SKIPPED"));
    for (const text of shown) console.log(text);
  }
}

await Promise.all(Array.from({ length: Math.min(os.availableParallelism(), 4) }, work));
console.log(`${totals.passed} passed, ${totals.failed} failed`);
process.exitCode = totals.failed > 0 || totals.passed === 0 ? 1 : 0;
