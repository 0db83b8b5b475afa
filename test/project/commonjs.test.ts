import fs from "node:fs";
import path from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { commonJsTypesOf } from "../../scripts/commonjs-types.mjs";
import { root } from "../support/scratch.js";

const { exports } = JSON.parse(fs.readFileSync(path.join(root, "package.json"), "utf8"));

test("every entry point gives CommonJS its own declarations, ahead of the others", () => {
  for (const [subpath, entry] of Object.entries(exports).filter(([, { types }]) => types)) {
    const types = commonJsTypesOf(subpath);
    // Some resolvers do not go on to the next condition once one has matched.
    const { require: _, ...others } = entry;
    const wanted = { ...others, types };
    assert.equal(Object.entries(entry)[0], ["require", wanted], `${subpath} must begin with its "require"`);
    assert.ok(fs.existsSync(path.join(root, types)), types);
  }
});

test.run();
