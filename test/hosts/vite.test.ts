// Vite's plugin, where no browser is needed.
import hairspring from "hairspring/vite";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { build, createServer } from "vite";
import { eventually, NATIVE, projectFor, tsconfig } from "../support/builders.js";

const TSCONFIG = tsconfig({ module: "preserve", lib: ["es2022", "dom"] });
const projectOf = (files) => projectFor(NATIVE, { "tsconfig.json": TSCONFIG, "src/console.d.ts": "", ...files });

test("a build compiles workers, and leaves the project's own plugins for them", async () => {
  const { folder } = projectOf({
    "src/main.ts": 'new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });',
    "src/worker.ts": `import { Service, createContextSync } from "hairspring";
@Service class Sum { of(a: number, b: number) { return a + b; } }
postMessage(createContextSync().get(Sum).of(1, Number("TWO")));`,
  });
  const two = { name: "two", transform: (code) => code.replace("TWO", "2") };
  // The second is how workers were compiled before the plugin saw to it.
  for (const plugins of [() => [two], () => [hairspring(), two]]) {
    const { output } = await build({
      ...{ root: folder, configFile: false, logLevel: "warn", plugins: [hairspring()], worker: { plugins } },
      build: { write: false, rollupOptions: { input: `${folder}/src/main.ts` } },
    });
    const posted = [];
    const { source } = output.find(({ fileName }) => fileName.includes("worker"));
    new Function("postMessage", source)((message) => posted.push(message));
    assert.equal(posted, [3]);
  }
});

test("a reload closes a call's context before it starts the next, and leaves one that the program keeps", async () => {
  const main = (
    edition: number,
  ) => `import { PostConstruct, PreDestroy, createContext, createContextSync } from "hairspring";
const shared = globalThis as any;
class Slow {
  @PostConstruct start() { shared.events.push("start ${edition}"); }
  @PreDestroy async stop() { await new Promise((resolve) => setTimeout(resolve, 20)); shared.events.push("stop ${edition}"); }
}
class Counted {
  @PostConstruct start() { shared.running++; }
  @PreDestroy stop() { shared.running--; }
}
export const edition = ${edition};
await createContext([Slow]);
for (const _ of [1, 2]) createContextSync([Counted]);
export const kept = (shared.kept ??= createContextSync([Counted]));`;
  const shared = Object.assign(globalThis, { events: [], running: 0 });
  const project = projectOf({ "src/main.ts": main(1) });
  const serve = () =>
    createServer({
      ...{ root: project.folder, configFile: false, logLevel: "warn", plugins: [hairspring()] },
      server: { middlewareMode: true, ws: false },
    });
  const [server, another] = [await serve(), await serve()];
  try {
    for (const edition of [1, 2, 3]) {
      await eventually(async () => {
        if (!shared.events.includes(`start ${edition}`)) project.write({ "src/main.ts": main(edition) });
        await new Promise((resolve) => setTimeout(resolve, 200));
        assert.is((await server.ssrLoadModule("/src/main.ts")).edition, edition);
      });
    }
    const { kept } = await server.ssrLoadModule("/src/main.ts");
    const starts = shared.events.filter((event) => event.startsWith("start"));
    assert.equal(shared.events, starts.flatMap((start) => [start, start.replace("start", "stop")]).slice(0, -1));
    assert.equal([shared.running, kept.beanNames()], [3, ["counted"]]);

    await server.restart();
    await server.ssrLoadModule("/src/main.ts");
    assert.is(shared.running, 3);
    await another.ssrLoadModule("/src/main.ts");
    assert.is(shared.running, 5);
  } finally {
    await Promise.all([server.close(), another.close()]);
  }
});

test.run();
