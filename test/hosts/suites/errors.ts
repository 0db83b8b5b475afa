// How every builder reports.
import fs from "node:fs";
import path from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { projectFor, tsconfig, type Builder } from "../../support/builders.js";
import { root } from "../../support/scratch.js";
import { MAIN, SHOP, TYPE_ERROR, UNWIRED, WARNING } from "./shop.js";

export function testErrors(builder: Builder) {
  const it = (name: string, body: () => Promise<void>) => test(`${builder.name}: ${name}`, body);

  it("wiring errors stand beside type errors, and the output refuses to start", async () => {
    const project = projectFor(builder, { ...UNWIRED, ...TYPE_ERROR });
    const { status, stdout } = await project.build();
    assert.is.not(status, 0);
    assert.match(stdout, /src\/main\.ts[:(]5[:,].*\[missing-bean\]/);
    assert.match(stdout, /src\/wrong\.ts[:(]1[:,]14.*TS2322/);
    const started = await project.run(["dist/main.js"]);
    assert.match(started.stderr, /HairspringError/);
    assert.is(started.stdout, "");
  });

  for (const option of ["noEmit", "noEmitOnError"]) {
    it(`${option} reports a wiring error once, and writes nothing`, async () => {
      const project = projectFor(builder, { ...UNWIRED, "tsconfig.json": tsconfig({ [option]: true }) });
      const { status, stdout } = await project.build();
      assert.is.not(status, 0);
      assert.is(stdout.match(/\[missing-bean\]/g)?.length, 1, stdout);
      assert.not(project.has("dist"));
    });
  }

  it("a warning is shown once and does not fail the build", async () => {
    const project = projectFor(builder, { ...SHOP, ...WARNING, "tsconfig.json": tsconfig({ noEmitOnError: true }) });
    const { status, stdout } = await project.build();
    assert.is(status, 0, stdout);
    assert.is(stdout.match(/src\/cart\.ts:2:\d+ - warning \[/g)?.length, 1, stdout);
    assert.is((await project.run(["dist/main.js"])).stdout, "42\n");
  });

  it("a syntax error is reported without a crash", async () => {
    const broken = MAIN.replace("readonly clock: Clock) {}", "readonly clock: , @ {");
    const { status, stdout, stderr } = await projectFor(builder, { ...SHOP, "src/main.ts": broken }).build();
    assert.is.not(status, 0);
    assert.match(stdout, /src\/main\.ts.*TS1\d{3}/);
    assert.is(stderr, "");
  });

  it("two copies of the package are one error that names both", async () => {
    const project = projectFor(builder, {
      ...SHOP,
      "src/old/job.ts": 'import { Service } from "hairspring";\n@Service export class Job {}\n',
    });
    const copy = "src/old/node_modules/hairspring";
    const manifest = JSON.parse(fs.readFileSync(path.join(root, "package.json"), "utf8"));
    project.write({ [`${copy}/package.json`]: JSON.stringify({ ...manifest, version: "0.0.1" }) });
    fs.cpSync(path.join(root, "dist/runtime"), path.join(project.folder, copy, "dist/runtime"), { recursive: true });
    const { status, stdout, stderr } = await project.build();
    assert.is.not(status, 0);
    assert.is(stdout.match(/error (TS\d+: )?\[/g)?.length, 1, stdout);
    assert.match(stdout, /two copies[^]*0\.0\.1 in src\/old\/node_modules\/hairspring/);
    assert.is(stderr, "");
  });
}
