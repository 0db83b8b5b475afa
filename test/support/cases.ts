// Reads a case folder and checks it. test/README.md describes the files.
import fs from "node:fs";
import path from "node:path";
import * as assert from "uvu/assert";
import { build, type Built } from "./build.js";
import { stdoutOf } from "./process.js";
import { listFiles, type Files } from "./scratch.js";

const EXPECTATIONS = ["stdout", "diagnostics", "rewritten", "absent", "absent-from-bundle"] as const;
const SETTINGS = ["env", "compilerOptions", "typeErrors"];

type Expectation = (typeof EXPECTATIONS)[number];

/** The cases below a folder, as "area/name". */
export function caseNames(folder: string) {
  const folders = (parent: string) =>
    fs
      .readdirSync(parent, { withFileTypes: true })
      .filter((entry) => entry.isDirectory())
      .map((entry) => entry.name)
      .sort();
  return folders(folder).flatMap((area) => folders(path.join(folder, area)).map((name) => `${area}/${name}`));
}

function readCase(folder: string) {
  const files: Files = {};
  const expected: Partial<Record<Expectation, string>> = {};
  let settings: Record<string, any> = {};
  for (const name of listFiles(folder)) {
    const content = fs.readFileSync(path.join(folder, name));
    const kind = /^expected\.(.*)/.exec(name)?.[1] as Expectation | undefined;
    if (kind) {
      assert.ok(EXPECTATIONS.includes(kind), `${name} is not one of expected.{${EXPECTATIONS}}`);
      expected[kind] = String(content);
    } else if (name === "case.json") settings = JSON.parse(String(content));
    else files[name.replace(/\.raw$/, "")] = content;
  }
  for (const key of Object.keys(settings)) assert.ok(SETTINGS.includes(key), `case.json: ${key} is not a setting`);
  return { files, expected, settings };
}

function rewrittenText({ rewritten }: Built) {
  return Object.entries(rewritten)
    .map(([name, text]) => `// ---- ${name}\n${text}`)
    .join("\n");
}

function assertAbsent(lines: string, output: string, where: string) {
  const found = lines.split("\n").filter((line) => line !== "" && output.includes(line));
  assert.equal(found, [], `This text should be absent from ${where}`);
}

/** With `update`, diagnostics and rewritten text are recorded instead of compared. What a program prints never is. */
export async function checkCase(folder: string, update = false) {
  const { files, expected, settings } = readCase(folder);
  const { env, ...options } = settings;
  const built = build(files, { ...options, name: path.basename(folder) });

  function compare(kind: Expectation, actual: string) {
    const file = path.join(folder, `expected.${kind}`);
    if (!update) assert.fixture(actual, expected[kind] ?? "", `expected.${kind} differs`);
    else if (actual === "") fs.rmSync(file, { force: true });
    else fs.writeFileSync(file, actual);
  }

  compare("diagnostics", built.report);
  if (expected.rewritten !== undefined) compare("rewritten", rewrittenText(built));
  if (expected.absent !== undefined) assertAbsent(expected.absent, built.javascript(), "the emitted JavaScript");

  const run = await built.run({ env });
  if (built.errors.length === 0) {
    assert.ok(
      expected.stdout !== undefined,
      `The case builds, so it needs an expected.stdout. It printed:\n${run.stdout}`,
    );
    stdoutOf(run);
  } else if (!settings.typeErrors) {
    assert.not.match(run.stderr, /^(Syntax|Reference)Error\b/m, `The failed build left broken code:\n${run.stderr}`);
  }
  if (expected.stdout !== undefined) assert.fixture(run.stdout, expected.stdout, "expected.stdout differs");

  if (expected["absent-from-bundle"] !== undefined) {
    assertAbsent(expected["absent-from-bundle"], built.bundle(), "the minified bundle");
    assert.fixture(await built.bundleStdout({ env }), run.stdout, "The minified bundle prints something else");
  }
}
