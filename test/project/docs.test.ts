// The manual: its examples are compiled and run, and its links lead somewhere.
import fs from "node:fs";
import path from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { build } from "../support/build.js";
import { root } from "../support/scratch.js";

const names = fs.readdirSync(path.join(root, "docs")).filter((name) => name.endsWith(".md"));
const pages = ["README.md", ...names.map((name) => `docs/${name}`)];
const read = (page: string) => fs.readFileSync(path.join(root, page), "utf8");

/** An example is a run of blocks that each begin with their file's name, and then a `text` block with the output. */
function examplesIn(text: string) {
  const examples = [];
  let files = {};
  for (const [, language, body] of text.matchAll(/^```(\w*)\n(.*?)^```$/gms)) {
    const [header, name] = /^(?:\/\/|#|<!--) src\/(\S+).*\n/.exec(body) ?? [];
    if (name) files[name] = body.slice(header.length);
    else if (language === "text" && files["main.ts"]) {
      examples.push({ files, output: body });
      files = {};
    }
  }
  return examples;
}

for (const page of pages) {
  for (const [index, { files, output }] of examplesIn(read(page)).entries()) {
    test(`${page}, example ${index + 1}`, async () => {
      const built = build(files, { compiler: "classic" });
      if (/ - error \[/.test(output)) return assert.fixture(built.report, output);
      assert.is(built.report, "");
      assert.fixture(await built.stdout(), output);
    });
  }
}

test("every link leads to a file and a heading, and the README lists every page", () => {
  const anchorOf = (heading: string) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-");
  const broken = pages.flatMap((page) =>
    [
      ...read(page)
        .replace(/^```.*?^```/gms, "")
        .matchAll(/\]\((?!https?:)([^)#\s]*)(?:#([^)]+))?\)/g),
    ].flatMap(([link, file, anchor]) => {
      const target = file ? path.join(path.dirname(page), file) : page;
      if (!fs.existsSync(path.join(root, target))) return `${page} ${link}`;
      const anchors = anchor && [...read(target).matchAll(/^#+ (.*)/gm)].map(([, heading]) => anchorOf(heading));
      return !anchor || anchors.includes(anchor) ? [] : `${page} ${link}`;
    }),
  );
  assert.equal(broken, []);
  assert.equal(
    names.filter((name) => !read("README.md").includes(`(docs/${name})`)),
    [],
  );
});

test.run();
