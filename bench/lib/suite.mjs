// The frame of a suite: prints its results, and leaves them where the runner finds them.
import fs from "node:fs";
import path from "node:path";
import { markdownTable, verdictTable } from "./format.mjs";
import { scratchFolder } from "./settings.mjs";

export function resultsFile(suite) {
  return path.join(scratchFolder, "results", `${suite}.json`);
}

/**
 * Ends bench/<suite>/run.mjs. A table is `{ title, method, columns, rows }`: `method` is a paragraph for the docs, and
 * each row an array of strings. A chart is `{ title, unit, bars: [{ name, value }] }`.
 */
export function publish(suite, { tables, verdicts = [], charts = [] }) {
  for (const table of tables) console.log(`\n${table.title}\n\n${markdownTable(table)}`);
  if (verdicts.length > 0) console.log(`\n${verdictTable(verdicts)}`);
  fs.mkdirSync(path.dirname(resultsFile(suite)), { recursive: true });
  fs.writeFileSync(resultsFile(suite), JSON.stringify({ tables, verdicts, charts }));
}
