// hairspring/rspack, and the loader that it is made of.
import path from "node:path";
import { rspack, type Stats } from "@rspack/core";
import hairspring from "hairspring/rspack";
import forWebpack from "hairspring/webpack";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { checkHotReload } from "../../test/hosts/suites/hot-reload.js";
import { eventually, NATIVE } from "../../test/support/builders.js";
import { stdoutOf } from "../../test/support/process.js";
import { MISSING_BEAN, part, PARTS, stackProject } from "./projects.js";

const SWC = { loader: "builtin:swc-loader", options: { jsc: { target: "es2022", parser: { syntax: "typescript" } } } };

function compilerFor(folder: string, plugins: unknown[], more: unknown[] = [], settings = {}) {
  return rspack({
    ...{ context: folder, mode: "development", entry: "./src/main.ts", target: "node", devtool: "source-map" },
    output: { path: path.join(folder, "dist"), filename: "main.cjs" },
    module: { rules: [{ test: /\.ts$/, use: [SWC, ...more] }] },
    plugins,
    ...settings,
  } as never) as ReturnType<typeof rspack> & { options: object };
}

function errorsOf(compiler: ReturnType<typeof compilerFor>) {
  return new Promise<string>((resolve, reject) =>
    compiler.run((error, stats) => compiler.close(() => (error ? reject(error) : resolve(textOf(stats as Stats))))),
  );
}

const textOf = (stats: Stats) => (stats.hasErrors() || stats.hasWarnings() ? stats.toString("errors-warnings") : "");

for (const [name, plugins, loaders] of [
  ["hairspring/rspack", [hairspring()], []],
  ["hairspring/webpack", [forWebpack()], []],
  ["hairspring/loader", [], ["hairspring/loader"]],
] as const) {
  test(`Rspack builds with ${name}, and a stack trace shows the user's line`, async () => {
    const { folder, run } = stackProject(
      { ...PARTS, "src/main.ts": `${PARTS["src/main.ts"]}throw new Error();` },
      [],
      NATIVE,
    );
    assert.is(await errorsOf(compilerFor(folder, [...plugins], [...loaders])), "");
    const { stdout, stderr } = await run(["--enable-source-maps", "dist/main.cjs"]);
    assert.is(stdout, "<A>\n");
    assert.match(stderr, "src/main.ts:12:");
  });
}

test("a JavaScript file that starts a context is not passed over", async () => {
  const start = 'import { createContextSync } from "hairspring";\ncreateContextSync();';
  const { folder } = stackProject({ "src/main.ts": 'import "./start.js";', "src/start.js": start }, [], NATIVE);
  assert.match(await errorsOf(compilerFor(folder, [hairspring()])), /src\/start\.js.*allowJs/s);
});

test("a loader that changes a file before ours is an error", async () => {
  const { folder } = stackProject({ ...PARTS, "early.cjs": 'module.exports = (text) => text + ";";' }, [], NATIVE);
  assert.match(await errorsOf(compilerFor(folder, [], ["hairspring/loader", "./early.cjs"])), "list Hairspring's last");
});

test("the cache on disk does not hide a new bean", async () => {
  const { folder, run, write } = stackProject(PARTS, [], NATIVE);
  for (const [files, output] of [
    [{}, "<A>\n"],
    [{ "src/b.ts": part("B") }, "<A,B>\n"],
  ] as const) {
    write(files);
    assert.is(await errorsOf(compilerFor(folder, [hairspring()], [], { cache: { type: "persistent" } })), "");
    assert.is(stdoutOf(await run(["dist/main.cjs"])), output);
  }
});

test("watch mode follows beans that come and go, and carries on after an error", async () => {
  const { folder, run, write, remove } = stackProject(PARTS, [], NATIVE);
  const reports: string[] = [];
  const watching = compilerFor(folder, [hairspring()]).watch({}, (error, stats) => {
    reports.push(error?.message ?? textOf(stats as Stats));
  });
  const prints = (text: string) =>
    eventually(async () => assert.equal([reports.at(-1), (await run(["dist/main.cjs"])).stdout], ["", text]));
  try {
    await prints("<A>\n");
    write({ "src/more/b.ts": part("B", "../ports") });
    await prints("<A,B>\n");
    write({ "src/needy.ts": MISSING_BEAN });
    await eventually(() => assert.match(reports.at(-1)!, "[missing-bean]"));
    remove("src/needy.ts");
    remove("src/a.ts");
    await prints("<B>\n");
  } finally {
    await new Promise((resolve) => watching.close(resolve as () => void));
  }
});

test("a hot update closes the old context", () =>
  checkHotReload(
    (settings) => rspack({ ...settings, plugins: [hairspring(), new rspack.HotModuleReplacementPlugin()] }),
    [SWC],
  ));

test.run();
