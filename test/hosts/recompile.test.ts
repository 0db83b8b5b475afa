// An edit to a method's body spares the compilation, but only where the result is what a clean one would be.
import { test } from "uvu";
import * as assert from "uvu/assert";
import type { Session } from "../../transformer/hosts/session.js";
import { compilersInUse, withSession } from "../support/compilers.js";
import { writeFiles, writeProject } from "../support/scratch.js";

const SHARED = {
  "context.ts": `import { createContextSync } from "hairspring";
export const context = createContextSync();`,
  "main.ts": 'import "./work.js";',
  "parts.ts": `import { Lazy, Service } from "hairspring";
@Service @Lazy export class Rare {}
export class Left { side = "l"; }
export class Right { side = "r"; }`,
};

const work = ({
  plain = "return 1;",
  made = "return new Left();",
  free = "",
  helper = "void Right; return new Left();",
}) => `
import { Autowired, Bean, Configuration, Import, Order, type Qualified } from "hairspring";
import { Left, Right, Rare } from "./parts.js";
const PARTS = [Right];
@Configuration @Import(...PARTS) class Work {
  plain() { ${plain} }
  @Autowired #wired?: Left;
  @Bean made() { ${made} }
  @Bean other(): Date { return new Date(); }
}
function helper(): object { ${helper} }
export async function free() { ${free} }
`;
const user = (body: string) => `import { context } from "./context.js";\nexport function use(): void { ${body} }`;

const EDITS: [string, "spared" | "compiled", Record<string, string>][] = [
  ["other statements", "spared", { "work.ts": work({ plain: "\n const é = [1];\n\n return é.length;" }) }],
  ["a Map's get", "spared", { "work.ts": work({ plain: "return new Map<1, number>().get(1) ?? 0;" }) }],
  ["two bodies", "spared", { "work.ts": work({ plain: "return 22;", made: "/* 😀 */ return new Left();" }) }],
  ["a file that is not rewritten", "spared", { "user.ts": user("console.log(1);") }],
  ["an inferred bean type", "compiled", { "work.ts": work({ made: "return new Right();" }) }],
  ["a call of a @Bean", "compiled", { "work.ts": work({ made: "this.other(); return new Left();" }) }],
  ["a call through super", "compiled", { "work.ts": work({ plain: "super.toString(); return 1;" }) }],
  [
    "the class that a helper returns",
    "compiled",
    { "work.ts": work({ helper: "void Right; return Date.now() < 0 ? new Left() : new Work();" }) },
  ],
  ["a local bean", "compiled", { "work.ts": work({ free: "@Configuration class Local {}" }) }],
  ["an annotation as a value", "compiled", { "work.ts": work({ free: "console.log(Order);" }) }],
  ["a mark", "compiled", { "work.ts": work({ free: 'let lost: Qualified<Left, "x">;' }) }],
  ["an import that is now used", "compiled", { "work.ts": work({ free: "new Rare();" }) }],
  ["a change to a constant", "compiled", { "work.ts": work({ free: "PARTS.pop();" }) }],
  ["a lookup", "compiled", { "user.ts": user('context.get("rare");') }],
  ["a context that escapes", "compiled", { "user.ts": user("console.log(context);") }],
];

function resultOf(session: Session) {
  const { rewritten, diagnostics, outputs } = session.compilation();
  return {
    diagnostics,
    outputs: [...outputs],
    files: [...rewritten].map(([path, file]) => [path, file.text, file.map().mappings]),
  };
}

for (const compiler of compilersInUse) {
  test(`${compiler}: each edit gives what a clean compilation gives`, () => {
    const original = { ...SHARED, "work.ts": work({}), "user.ts": user("") };
    const folder = writeProject(original, { compilerOptions: { types: [], lib: ["es2022"] } });
    const parts = `${folder}/src/parts.ts`;
    withSession(compiler, folder, (session) => {
      const clean = resultOf(session);
      assert.equal(clean.diagnostics, []);
      for (const [name, expected, files] of EDITS) {
        const untouched = session.compilation().rewritten.get(parts);
        writeFiles(`${folder}/src`, files);
        assert.ok(session.refresh());
        assert.equal(resultOf(session), withSession(compiler, folder, resultOf), name);
        assert.is(session.compilation().rewritten.get(parts) === untouched ? "spared" : "compiled", expected, name);
        writeFiles(`${folder}/src`, original);
        session.refresh();
        assert.equal(resultOf(session), clean, `undoing ${name}`);
      }
    });
  });
}

test("the positions in a library's manifest follow an edit to a body", () => {
  const files = { "parts.ts": SHARED["parts.ts"], "work.ts": work({}) };
  const folder = writeProject(files, { compilerOptions: { types: [], lib: ["es2022"], declaration: true } });
  withSession(compilersInUse[0], folder, (session) => {
    const [before, { rewritten }] = [resultOf(session), session.compilation()];
    writeFiles(`${folder}/src`, { "work.ts": work({ plain: "\n\n return 1000;", made: "  return new Left();" }) });
    session.refresh();
    assert.is(session.compilation().rewritten.get(`${folder}/src/parts.ts`), rewritten.get(`${folder}/src/parts.ts`));
    assert.not.equal(resultOf(session).outputs, before.outputs);
    assert.equal(resultOf(session), withSession(compilersInUse[0], folder, resultOf));
  });
});

test.run();
