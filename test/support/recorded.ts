import fs from "node:fs";
import path from "node:path";
import * as assert from "uvu/assert";
import { root } from "./scratch.js";

/** Compares a committed file with what it is made from. `UPDATE=1` writes it. */
export function assertRecorded(name: string, text: string) {
  const file = path.join(root, name);
  if (process.env.UPDATE) fs.writeFileSync(file, text);
  assert.fixture(
    text,
    fs.readFileSync(file, "utf8"),
    `${name} is out of date. Review the change, then run with UPDATE=1.`,
  );
}
