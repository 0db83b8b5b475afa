// What every builder emits, for each kind of project.
import path from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { CONSOLE, link, outputsIn, projectFor, tsconfig, type Builder } from "../../support/builders.js";
import { stdoutOf } from "../../support/process.js";
import { scratchFolder } from "../../support/scratch.js";
import { CLOCK, MAIN, SHOP } from "./shop.js";

const THROWER = `import { Service, createContextSync } from "hairspring";
// 世界 😀
@Service("é😀") class Mine { /* 😀 */ go() { console.log("é😀"); throw new Error("here"); } }
createContextSync().get<Mine>("é😀").go();
`;
const withCrlf = (text: string) => `\uFEFF${text.replaceAll("\n", "\r\n")}`;
const ENCODINGS = {
  "UTF-8": THROWER,
  "a BOM and CRLF": withCrlf(THROWER),
  "UTF-16": Buffer.from(withCrlf(THROWER), "utf16le"),
};

export function testFormats(builder: Builder) {
  const it = (name: string, body: () => Promise<void>) => test(`${builder.name}: ${name}`, body);

  it("CommonJS, with legacy decorators", async () => {
    const config = tsconfig({ experimentalDecorators: true, emitDecoratorMetadata: true });
    const project = projectFor(builder, { ...SHOP, "package.json": '{ "name": "app" }', "tsconfig.json": config });
    assert.is(await project.output(), "42\n");
    assert.match(project.read("dist/main.js"), 'require("./clock.js")');
    assert.not.match(project.read("dist/main.js"), "__decorate");
  });

  it("bundler resolution, path aliases and verbatimModuleSyntax", async () => {
    const options = { module: "esnext", moduleResolution: "bundler", verbatimModuleSyntax: true };
    const project = projectFor(builder, {
      ...SHOP,
      "src/main.ts": MAIN.replace("./clock.js", "~/clock"),
      "tsconfig.json": tsconfig({ ...options, paths: { "~/*": ["./src/*"] } }),
    });
    stdoutOf(await project.build());
    assert.match(project.read("dist/main.js"), /from "\.\/clock(\.js)?"/);
    assert.not.match(project.read("dist/clock.js"), "hairspring");
  });

  it(".mts, .cts and .tsx files hold beans", async () => {
    const bean = (name: string, value: string) => `import { Service } from "hairspring";
      import type { Part } from "./main.mjs" with { "resolution-mode": "import" };
      @Service class ${name} implements Part { name = ${value}; }`;
    const project = projectFor(builder, {
      "tsconfig.json": tsconfig({ jsx: "react", jsxFactory: "h" }),
      "src/a.cts": bean("A", '"cts"'),
      "src/b.mts": bean("B", '"mts"'),
      "src/c.tsx": `${bean("C", "<tsx />")}
        function h(tag: string) { return tag; }
        declare global { namespace JSX { interface IntrinsicElements { tsx: object } type Element = string } }`,
      "src/main.mts": `import { createContextSync } from "hairspring";
        export interface Part { name: string }
        console.log(createContextSync().getAll<Part>().map((part) => part.name).join());`,
    });
    assert.is(await project.output("dist/main.mjs"), "cts,mts,tsx\n");
  });

  it("a rewritten file keeps its const enums, JSON imports and re-exported types", async () => {
    const project = projectFor(builder, {
      "tsconfig.json": tsconfig({ resolveJsonModule: true }),
      "src/data.json": '{ "n": 5 }',
      "src/kinds.ts": `export const enum Kind { A = 1 } export namespace Deep { export const enum E { B = 2 } }
        export interface Shape { n: number } export const plain = { n: 4 };`,
      "src/main.ts": `import { Service, createContextSync } from "hairspring";
        import { Deep, Kind, Shape, plain } from "./kinds.js";
        import * as all from "./kinds.js";
        import data from "./data.json" with { type: "json" };
        export { Shape };
        const enum Local { C = 3 }
        @Service class Sum { parts = [Kind.A, Deep.E["B"], Local.C, plain.n, data.n, all.Kind.A]; }
        console.log(createContextSync().get(Sum).parts.join());`,
    });
    assert.is(await project.output(), "1,2,3,4,5,1\n");
  });

  for (const [encoding, source] of Object.entries(ENCODINGS)) {
    it(`source maps lead to the user's line and column, in ${encoding}`, async () => {
      const map = encoding === "UTF-16" ? { inlineSourceMap: true } : { sourceMap: true, inlineSources: true };
      const project = projectFor(builder, { "src/main.ts": source, "tsconfig.json": tsconfig(map) });
      stdoutOf(await project.build());
      const { stdout, stderr } = await project.run(["--enable-source-maps", "dist/main.js"]);
      assert.is(stdout, "é😀\n");
      assert.match(stderr, `src/main.ts:3:${THROWER.split("\n")[2].indexOf("new Error") + 1})`);
    });
  }

  it("output is the same in any folder, and declarations come from the user's text", async () => {
    const files = {
      ...SHOP,
      "src/plain.ts": "export const plain = 1;\n",
      "src/a b/é (1).ts": 'import { Service } from "hairspring";\n@Service class Odd {}\n',
      "tsconfig.json": tsconfig({ declaration: true, declarationMap: true, sourceMap: true, inlineSources: true }),
    };
    const here = projectFor(builder, files);
    const there = projectFor(builder, files, path.join(scratchFolder(), "with spaces é", "deeper (1)"));
    assert.equal(await Promise.all([here.output(), there.output()]), ["42\n", "42\n"]);
    const outputs = outputsIn(here.folder);
    assert.equal(outputsIn(there.folder), outputs);
    assert.not.match(JSON.stringify(outputs), here.folder);
    assert.match(outputs["main.d.ts"], /^export {};\n\/\/# sourceMappingURL/);
    assert.equal(JSON.parse(outputs["clock.js.map"]).sourcesContent, [CLOCK]);
    assert.match(outputs["plain.js"], /^export const plain = 1;\n\/\/# sourceMappingURL/);
  });

  it("a referenced project in a symlinked workspace is built first, and again when it changes", async () => {
    const exports = { types: "./dist/clock.d.ts", default: "./dist/clock.js" };
    const project = projectFor(builder, {
      "tsconfig.json": JSON.stringify({ files: [], references: [{ path: "app" }] }),
      "lib/package.json": JSON.stringify({ name: "lib", version: "1.0.0", type: "module", exports }),
      "lib/tsconfig.json": tsconfig({ composite: true }),
      "lib/src/clock.ts": CLOCK,
      "app/package.json": '{ "name": "app", "type": "module" }',
      "app/tsconfig.json": tsconfig({ composite: true }, { references: [{ path: "../lib" }] }),
      "app/src/console.d.ts": CONSOLE,
      "app/src/main.ts": MAIN.replace(
        'type { Clock } from "./clock.js"',
        '{ FixedClock, type Clock } from "lib"',
      ).replace("createContextSync()", "createContextSync([Shop, FixedClock])"),
    });
    link(project.folder, "node_modules/lib", path.join(project.folder, "lib"));
    assert.is(await project.output("app/dist/main.js", builder.buildAll), "42\n");
    project.write({ "lib/src/clock.ts": CLOCK.replace(" implements Clock", "") });
    assert.match((await project.run(builder.buildAll)).stdout, "[missing-bean]");
    project.write({ "lib/src/clock.ts": CLOCK.replace("42", "43") });
    assert.is(await project.output("app/dist/main.js", builder.buildAll), "43\n");
  });
}
