import path from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { CLOCK, SHOP } from "../../test/hosts/suites/shop.js";
import { CLASSIC, eventually, NATIVE, projectFor, TSPC, tsconfig, withWatcher } from "../../test/support/builders.js";

const [WARM_UP, EDITS, MOST_GROWTH] = [40, 200, 8 * 2 ** 20];

// Each build holds this text several times over, so keeping builds alive would cost far more than is allowed.
const PADDING = `// ${"x".repeat(200_000)}\n`;

for (const builder of [NATIVE, CLASSIC, TSPC]) {
  test(`${builder.name}: a watcher does not grow over ${EDITS} edits`, async () => {
    const watchOptions = { synchronousWatchDirectory: true };
    const project = projectFor(builder, { ...SHOP, "tsconfig.json": tsconfig({}, { watchOptions }) });
    const args = ["--expose-gc", "--import", path.join(import.meta.dirname, "heap-probe.mjs"), ...builder.build];
    await withWatcher(project.folder, args, async (reports) => {
      async function edit(count: number) {
        // In turn: a body, an annotation, and a file that comes and goes.
        const text = CLOCK.replace("42", `${count}`).replace("@Service", `@Service("n${count >> 1}")`);
        if (count % 10 === 0) project.write({ "src/extra.ts": "export {};" });
        if (count % 10 === 5) project.remove("src/extra.ts");
        project.write({ "src/clock.ts": text + PADDING });
        await eventually(() => assert.match(project.read("dist/clock.js"), `return ${count};`));
      }
      async function heap(name: string) {
        project.write({ [`${name}.request`]: "" });
        return Number(await eventually(() => project.read(`${name}.heap`) || assert.unreachable()));
      }
      await eventually(() => assert.is(reports().length, 1));
      for (let count = 0; count < WARM_UP; count++) await edit(count);
      const before = await heap("before");
      for (let count = WARM_UP; count < WARM_UP + EDITS; count++) await edit(count);
      const growth = (await heap("after")) - before;
      assert.ok(growth < MOST_GROWTH, `The heap grew by ${growth} bytes.`);
    });
  });
}

test.run();
