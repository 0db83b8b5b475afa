// How long the playground takes from a keystroke to the program's new output.
import path from "node:path";
import { tsImport } from "tsx/esm/api";
import { examples } from "../../playground/web/examples/index.mjs";
import { compare, runNode } from "../lib/compare.mjs";
import { spread } from "../lib/format.mjs";
import { rootFolder } from "../lib/settings.mjs";
import { publish } from "../lib/suite.mjs";
import { verdict } from "../lib/verdicts.mjs";

const [WARM_UP, ROUNDS, LIMIT_MS] = [3, 9, 500];

/** Runs in the page, so that the driver's delays are not counted. */
function watchNextEdit(expected) {
  const output = document.querySelector("#output");
  globalThis.elapsed = new Promise((resolve) => {
    let start;
    addEventListener("keydown", (event) => (start = event.timeStamp), { once: true, capture: true });
    const observer = new MutationObserver(() => {
      if (!output.textContent.endsWith(expected)) return;
      observer.disconnect();
      requestAnimationFrame(() => resolve(performance.now() - start));
    });
    observer.observe(output, { childList: true });
  });
}

async function measure(playground, { id, title, files }) {
  const { page } = playground;
  await playground.pick(id);
  await page.getByRole("tab", { name: "main.ts" }).click();
  await playground.write(`${new Map(files).get("main.ts")}console.log("edit ");`);
  for (let step = 0; step < '");'.length; step++) await page.keyboard.press("ArrowLeft");
  let typed = "edit ";
  async function sample() {
    await page.evaluate(watchNextEdit, `${(typed += "-")}\n`);
    await page.keyboard.press("-");
    const time = await page.evaluate("elapsed");
    return { figures: { time }, check: (await playground.settled()).state };
  }
  for (let edit = 0; edit < WARM_UP; edit++) await sample();
  return [title, (await compare([{ name: "Hairspring", sample }], { rounds: ROUNDS }))["Hairspring"]?.time];
}

runNode([path.join(rootFolder, "playground/web/start.mjs"), "--build"]);
const { withPlayground } = await tsImport("../../integration/web/site.ts", import.meta.url);
const times = [];
await withPlayground(async (playground) => {
  await playground.open();
  for (const example of examples) if (example.id !== "mistake") times.push(await measure(playground, example));
});

const slowest = Math.max(...times.map(([, time]) => time?.median));
publish("playground", {
  tables: [
    {
      title: "An edit in the playground",
      method:
        "From a keystroke in main.ts to the frame that shows the program's new output, in headless Chromium: the " +
        `pause for further typing, type checking, compiling, bundling and running. ${WARM_UP} edits warm it up.`,
      columns: ["Example", "Time (ms)"],
      rows: times.map(([title, time]) => [title, spread(time)]),
    },
  ],
  verdicts: [
    verdict("An edit in the playground, slowest example", `at most ${LIMIT_MS} ms`, slowest, {
      holds: (time) => time <= LIMIT_MS,
      show: (time) => `${Math.round(time)} ms`,
    }),
  ],
});
