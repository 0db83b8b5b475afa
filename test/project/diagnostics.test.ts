// The manual's list of diagnostics is made from the catalogue.
import { format } from "prettier";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { catalogue } from "../../transformer/features/catalogue.js";
import { assertRecorded } from "../support/recorded.js";

const AREAS = [
  "The container",
  "Toolchains",
  "Aspects",
  "Transactions",
  "Properties, resources and messages",
  "Validation",
  "Bean XML",
  "Libraries",
  "Background work",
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
    'Each diagnostic has a name, shown in brackets in its message, and a number for tools that want one. An error fails the\nbuild, and its context throws code `"build-failed"` instead of starting; an error that belongs to no one context, such as a misplaced annotation, stops them all. A warning fails nothing, [unless you ask for that](toolchains.md#warnings).';
  const page = `# Diagnostics\n\n<!-- Made from the catalogue by test/project/diagnostics.test.ts. -->\n\n${introduction}\n\n${sections.join("\n")}`;
  for (const [name] of entries) assert.match(page, `**\`${name}\`**`);
  assertRecorded(
    "docs/diagnostics.md",
    await format(page, { parser: "markdown", printWidth: 120, proseWrap: "always" }),
  );
});

test.run();
