// The manual: its examples are compiled and run, its links lead somewhere, and its list of diagnostics is whole.
import fs from "node:fs";
import path from "node:path";
import { format } from "prettier";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { catalogue } from "../../transformer/diagnostics/catalogue/index.js";
import { build } from "../support/build.js";
import { assertRecorded } from "../support/recorded.js";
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

const AREAS = [
  "The container",
  "Toolchains",
  "Aspects",
  "Transactions",
  "Properties, resources and messages",
  "Validation",
  "Bean XML",
  "Libraries",
];

test("docs/diagnostics.md is the catalogue", async () => {
  const entries = Object.entries(catalogue).sort(([, a], [, b]) => a.number - b.number);
  assert.is(new Set(entries.map(([, { number }]) => number)).size, entries.length, "numbers are distinct");
  const sections = AREAS.map((area, hundred) => {
    const own = entries.filter(([, { number }]) => Math.floor((number - 91000) / 100) === hundred);
    const items = own.map(
      ([name, { number, severity, meaning, remedy }]) =>
        `- **\`${name}\`** (${severity} ${number}). ${meaning} ${remedy}`,
    );
    return `## ${area}\n\n${items.join("\n")}\n`;
  });
  const introduction =
    'Each diagnostic has a name, shown in brackets in its message, and a number for tools that want one. An error fails the\nbuild, and its context throws code `"build-failed"` instead of starting; an error that belongs to no one context, such as a misplaced annotation, stops them all. A warning fails nothing.';
  const page = `# Diagnostics\n\n<!-- Made from transformer/diagnostics/catalogue by test/project/docs.test.ts. -->\n\n${introduction}\n\n${sections.join("\n")}`;
  for (const [name] of entries) assert.match(page, `**\`${name}\`**`);
  assertRecorded(
    "docs/diagnostics.md",
    await format(page, { parser: "markdown", printWidth: 120, proseWrap: "always" }),
  );
});

test.run();
