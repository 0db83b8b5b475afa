import { test } from "uvu";
import * as assert from "uvu/assert";
import { projectFor, TSPC } from "../support/builders.js";
import { stdoutOf } from "../support/process.js";
import { SHOP, TYPE_ERROR, UNWIRED } from "./suites/shop.js";

test("extending ts-patch.config.json is the whole set-up", async () => {
  assert.is(await projectFor(TSPC, SHOP).output(), "42\n");
});

test("--noEmit reports wiring errors beside type errors", async () => {
  const project = projectFor(TSPC, { ...UNWIRED, ...TYPE_ERROR });
  const { status, stdout } = await project.build("--noEmit");
  assert.is(status, 2);
  assert.match(stdout, /main\.ts\(5,\d+\): error TS91\d+: \[missing-bean\][^]*wrong\.ts\(1,14\): error TS2322/);
  assert.not(project.has("dist"));
});

test("a program that plain tsc compiled says how to set the compiler up", async () => {
  const project = projectFor(TSPC, SHOP);
  stdoutOf(await project.run(["node_modules/typescript/bin/tsc"]));
  assert.match((await project.run(["dist/main.js"])).stderr, /createContextSync.*compiled[^]*not-compiled/);
});

test.run();
