// Builds and runs each folder of test/cases. Arguments, or CASES, keep those whose "area/name" holds one of them.
import path from "node:path";
import { test } from "uvu";
import { caseNames, checkCase } from "./support/cases.js";

const folder = path.join(import.meta.dirname, "cases");
const filters = [...process.argv.slice(2), ...(process.env.CASES?.split(",") ?? [])];
const names = caseNames(folder).filter((name) => filters.length === 0 || filters.some((text) => name.includes(text)));
if (names.length === 0) throw new Error(`No case's name holds ${filters.join(" or ")}.`);

for (const name of names) test(name, () => checkCase(path.join(folder, name), Boolean(process.env.UPDATE)));

test.run();
