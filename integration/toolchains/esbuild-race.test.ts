import { test } from "uvu";
import * as assert from "uvu/assert";
import * as esbuild from "esbuild";
import hairspring from "hairspring/esbuild";
import { eventually, projectFor } from "../../test/support/builders.js";
import { ESBUILD } from "./bundlers.js";

test("esbuild: an embedded file that is edited just after it was read is not missed", async () => {
  const project = projectFor(ESBUILD.compiler, {
    "src/app.properties": "word=first",
    "src/main.ts": `import { PropertySource, Value, createContext } from "hairspring";
      @PropertySource("./app.properties") class Config { @Value("\${word}") word!: string; }
      console.log((await createContext(Config)).get(Config).word);`,
  });
  const ours = hairspring();
  let edited = false;
  const editAfter = (load) => async (args) => {
    const result = await load(args);
    if (!edited) project.write({ "src/app.properties": "word=second" });
    edited = true;
    return result;
  };
  const setup = (build) => ours.setup({ ...build, onLoad: (filter, load) => build.onLoad(filter, editAfter(load)) });
  const options = { absWorkingDir: project.folder, entryPoints: ["src/main.ts"], outdir: "dist", format: "esm" };
  const context = await esbuild.context({ ...options, plugins: [{ name: ours.name, setup }] });
  try {
    await context.watch();
    await eventually(() => assert.match(project.read("dist/main.js"), "second"));
  } finally {
    await context.dispose();
  }
});

test.run();
