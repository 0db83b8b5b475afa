// What a run was made on.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { benchFolder, rootFolder } from "../lib/settings.mjs";

const manifestOf = (...parts) => JSON.parse(fs.readFileSync(path.join(...parts, "package.json"), "utf8"));
const installed = (folder) => (name) => `${name} ${manifestOf(folder, "node_modules", name).version}`;

export function describeMachine() {
  return {
    date: new Date().toISOString().slice(0, 10),
    processor: os.cpus()[0]?.model.trim() ?? "unknown",
    cores: os.availableParallelism(),
    gigabytes: Math.round(os.totalmem() / 2 ** 30),
    system: `${os.type()} ${os.arch()}`,
    load: os.loadavg()[0].toFixed(2),
    node: process.versions.node,
    packages: [
      ...Object.keys(manifestOf(benchFolder).dependencies).map(installed(benchFolder)),
      ...["typescript-native", "esbuild"].map(installed(rootFolder)),
    ],
  };
}
