// After any edit, a bundler's watcher writes what a clean build writes.
import fs from "node:fs";
import { setTimeout } from "node:timers/promises";
import v8 from "node:v8";
import vm from "node:vm";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { changingProject, SEED } from "../../test/hosts/suites/edits.js";
import { CLOCK, SHOP } from "../../test/hosts/suites/shop.js";
import { eventually, projectFor } from "../../test/support/builders.js";
import { ESBUILD, ROLLUP, VITE, VITE_7, WEBPACK, type Report } from "./bundlers.js";

/** Enough for each kind of edit, and for mending. */
const EDITS = 17;
const namesIn = ({ errors }: Report) => new Set(errors.match(/\[[a-z]+-[a-z-]+\]/g));

for (const [index, bundler] of [ESBUILD, ROLLUP, VITE, VITE_7, WEBPACK].entries()) {
  test(`${bundler.name}: a watcher equals clean builds, then rests`, async () => {
    const project = changingProject(bundler.compiler, SEED + index);
    process.chdir(project.folder);
    const reports: Report[] = [];
    const stop = await bundler.watch("dist", (report) => reports.push(report));
    try {
      for (let count = 0; count <= EDITS; count++) {
        const edit = count === 0 ? "the start" : project.edit();
        const where = `after "${edit}" with SEED=${SEED}`;
        const clean = await bundler.build(".clean");
        if (["the start", "break"].includes(edit)) assert.is(clean.errors !== "", edit === "break", clean.errors);
        await eventually(() => {
          const last = reports.at(-1)!;
          assert.equal(
            [last.errors !== "", namesIn(last)],
            [clean.errors !== "", namesIn(clean)],
            `${last.errors} ${where}`,
          );
          if (!clean.errors) assert.fixture(project.read("dist/main.js"), project.read(".clean/main.js"), where);
        });
        fs.rmSync(".clean", { recursive: true, force: true });
      }
      await eventually(async () => {
        const before = reports.length;
        await setTimeout(2500);
        assert.is(reports.length, before, "It keeps building");
      }, 20);
    } finally {
      await stop();
    }
  });
}

test("Rollup: a watcher does not grow over 200 edits", async () => {
  const [warmUp, edits, mostGrowth] = [20, 200, 8 * 2 ** 20];
  // Each build holds this text several times over, so keeping builds alive would cost far more than is allowed.
  const padding = `// ${"x".repeat(100_000)}\n`;
  v8.setFlagsFromString("--expose-gc");
  const liveHeap = () => (vm.runInNewContext("gc")(), process.memoryUsage().heapUsed);
  const project = projectFor(ROLLUP.compiler, SHOP);
  process.chdir(project.folder);
  const stop = await ROLLUP.watch("dist", () => {});
  try {
    await eventually(() => project.read("dist/main.js"));
    let before = 0;
    for (let count = 0; count < warmUp + edits; count++) {
      if (count === warmUp) before = liveHeap();
      project.write({ "src/clock.ts": CLOCK.replace("42", `${count}`) + padding });
      await eventually(() => assert.match(project.read("dist/main.js"), `return ${count};`));
    }
    const growth = liveHeap() - before;
    assert.ok(growth < mostGrowth, `The heap grew by ${growth} bytes.`);
  } finally {
    await stop();
  }
});

test.run();
