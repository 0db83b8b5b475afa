// Hot module replacement in a running Node program, under webpack or Rspack.
import { spawn } from "node:child_process";
import { once } from "node:events";
import path from "node:path";
import * as assert from "uvu/assert";
import { CLASSIC, eventually, projectFor, tsconfig } from "../../support/builders.js";

const poller = (name: string) => `import { PostConstruct, PreDestroy, Service } from "hairspring";
@Service class ${name} {
  @PostConstruct start() { console.log("start ${name}"); }
  @PreDestroy stop() { console.log("stop ${name}"); }
}`;

const FILES = {
  "tsconfig.json": tsconfig({ module: "preserve" }),
  "src/a.ts": poller("A"),
  "src/main.ts": 'import { createContextSync } from "hairspring";\ncreateContextSync();',
  "entry.cjs": `require("./src/main.ts");
module.hot.accept("./src/main.ts", () => require("./src/main.ts"));
setInterval(() => module.hot.status() === "idle" && module.hot.check(true), 50);`,
};

/** `compilerFor` adds the plugins to the settings that it is given. */
export async function checkHotReload(compilerFor: (settings: any) => any, loaders: unknown[]) {
  const { folder, write } = projectFor(CLASSIC, FILES);
  const compiler = compilerFor({
    ...{ context: folder, mode: "development", entry: "./entry.cjs", target: "node" },
    output: { path: path.join(folder, "dist"), filename: "main.js" },
    module: { rules: [{ test: /\.ts$/, use: loaders }] },
  });
  write({ "dist/package.json": "{}" });
  const reports: string[] = [];
  const watching = compiler.watch({}, (error, stats) => {
    reports.push(error?.message ?? (stats.hasErrors() ? stats.toString("errors-only") : ""));
  });
  try {
    await eventually(() => assert.is(reports.at(-1), ""));
    const child = spawn(process.execPath, ["dist/main.js"], { cwd: folder });
    const ended = once(child, "exit");
    let printed = "";
    for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (printed += chunk));
    try {
      await eventually(() => assert.is(printed, "start A\n"));
      write({ "src/b.ts": poller("B") });
      await eventually(() => assert.is(printed, "start A\nstop A\nstart A\nstart B\n"));
    } finally {
      child.kill();
      await ended;
    }
  } finally {
    await new Promise((resolve) => watching.close(resolve));
  }
}
