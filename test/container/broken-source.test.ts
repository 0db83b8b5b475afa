// Source with syntax or type errors, as an editor has it in the middle of a change, never crashes the compiler.
import fs from "node:fs";
import path from "node:path";
import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { compilersInUse, withSession } from "../support/compilers.js";
import { listFiles, root, writeProject } from "../support/scratch.js";

const cases = path.join(root, "test/cases");
const sources = listFiles(cases)
  .filter((name) => name.endsWith("/main.ts"))
  .map((name) => fs.readFileSync(path.join(cases, name), "utf8").match(/\w+|\s+|./g));

const edit = fc.tuple(fc.constantFrom("delete", "swap", "copy", "cut"), fc.nat(), fc.nat());
const mutants = fc.sample(fc.noBias(fc.tuple(fc.nat(), fc.array(edit, { minLength: 1, maxLength: 4 }))), {
  seed: Number(process.env.SEED ?? 20261221),
  numRuns: Number(process.env.RUNS ?? 300),
});

function mutate([choice, edits]) {
  const tokens = [...sources[choice % sources.length]];
  // The imports stay, or most mutants would use nothing of ours.
  const first = tokens.indexOf(";") + 1;
  for (const [kind, ...rolls] of edits) {
    const [at, other] = rolls.map((roll) => first + (roll % Math.max(1, tokens.length - first)));
    if (kind === "delete") tokens.splice(at, 1 + (other % 4));
    else if (kind === "swap") [tokens[at], tokens[other]] = [tokens[other], tokens[at]];
    else if (kind === "copy") tokens.splice(at, 0, ...tokens.slice(other, other + 3));
    else if (other % 4 === 0) tokens.length = at;
  }
  return tokens.join("");
}

const files = Object.fromEntries(mutants.map((mutant, index) => [`m${index}/main.ts`, mutate(mutant)]));
/** Faults that mutation seldom makes. */
const KNOWN = {
  "known/extends-itself.ts": `import * as hs from "hairspring";
    @hs.ConfigurationProperties("db") class Db extends Db { size = 1; }
    hs.createContext(Db);`,
  "known/alias-of-itself.ts": `import * as hs from "hairspring";
    type Pool = Pool;
    @hs.ConfigurationProperties("db") class Db { pool!: Pool; }
    hs.createContext(Db);`,
  "known/mapped-setting.ts": `import * as hs from "hairspring";
    @hs.ConfigurationProperties("db") class Db { pool!: Partial<{ size: number }>; }
    hs.createContext(Db);`,
  "known/untyped-index.ts": `import * as hs from "hairspring";
    @hs.Component class Counts { constructor(readonly all: { [key: string] }) {} }
    hs.createContext(Counts);`,
  "known/unclosed-annotation.ts": `import { annotation } from "hairspring";\nconst Marked = annotation(`,
  "known/calls-a-namespace.ts": `import * as hs from "hairspring";\nhs();`,
  "known/imports-no-string.ts": `import { Service } from (1);\nimport { Bean } from "hairspring";`,
};
const folder = writeProject({ ...files, ...KNOWN }, { compilerOptions: { declaration: true } });

for (const compiler of compilersInUse) {
  test(`${compiler} compiles mutated programs`, () => {
    const { rewritten, diagnostics } = withSession(compiler, folder, (session) => session.compilation());
    assert.ok([...rewritten.values()].filter((file) => file.text && file.map().mappings).length > mutants.length / 2);
    assert.ok(diagnostics.length > 0);
    for (const { message } of diagnostics) assert.not.match(message, "[object ");
  });
}

test.run();
