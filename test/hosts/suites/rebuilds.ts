// After any edit, a rebuild gives what a clean build gives.
import { setTimeout } from "node:timers/promises";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { CLI, eventually, outputsIn, withWatcher, type Builder } from "../../support/builders.js";
import { changingProject, SEED } from "./edits.js";

type Project = ReturnType<typeof changingProject>;

/** `tsc` never removes the outputs of a deleted source. */
function assertSame(
  builder: Builder,
  project: Project,
  clean: ReturnType<Project["cleanBuild"]>,
  report: string,
  edit: string,
) {
  const where = `after "${edit}" with SEED=${SEED}`;
  const found = new Set(report.match(/\[[a-z-]+\]|TS2\d+/g));
  assert.equal(found, new Set(clean.errors), `Other errors ${where}:\n${report}`);
  if (clean.errors.length > 0) return;
  const outputs = outputsIn(project.folder);
  for (const [name, text] of Object.entries(clean.outputs))
    assert.fixture(outputs[name] ?? "", text, `${name} ${where}`);
  if (builder.build[0] === CLI) assert.equal(Object.keys(outputs), Object.keys(clean.outputs).sort(), where);
}

export function testIncremental(builder: Builder, mode: "build" | "buildAll", edits: number) {
  test(`${builder.name}, ${builder[mode].slice(1)}: incremental builds equal clean ones`, async () => {
    const project = changingProject(builder, SEED, mode === "build" ? { incremental: true } : { composite: true });
    for (let count = 0; count <= edits; count++) {
      const edit = count === 0 ? "the start" : project.edit();
      const building = project.run(builder[mode]);
      const clean = project.cleanBuild();
      const { status, stdout, stderr } = await building;
      assertSame(builder, project, clean, stdout + stderr, edit);
      assert.is(status === 0, clean.errors.length === 0, `The status after "${edit}": ${stdout}${stderr}`);
    }
  });
}

export function testWatch(builder: Builder, mode: "build" | "buildAll", edits: number) {
  test(`${builder.name}, ${builder[mode].slice(1)}: a watcher equals clean builds, then rests`, async () => {
    const project = changingProject(builder, SEED + 1, mode === "build" ? {} : { composite: true });
    await withWatcher(project.folder, builder[mode], async (reports) => {
      for (let count = 0; count <= edits; count++) {
        const before = count === 0 ? 0 : reports().length;
        const edit = count === 0 ? "the start" : project.edit();
        const clean = project.cleanBuild();
        await eventually(() => {
          assert.ok(reports().length > before, `No build after "${edit}" with SEED=${SEED}`);
          assertSame(builder, project, clean, reports().at(-1)!, edit);
        });
      }
      await eventually(async () => {
        const before = reports().length;
        await setTimeout(1500);
        assert.is(reports().length, before, "It keeps building");
      }, 20);
    });
  });
}
