// Each format's documents. YAML's are in parsers/, since they need a package.
import { hasCondition } from "../documents.js";
import { parseEnv } from "./env.js";
import { parseJson } from "./json.js";
import { propertyLines } from "./properties.js";
import { merged, type Entries } from "./tree.js";

export type Format = "properties" | "env" | "json" | "yaml";
export type DocumentParser = (text: string) => Entries[];

export const FORMATS_HINT = "The name must end in .properties, .env, .json, .yaml or .yml, or start with .env.";

export function formatOf(path: string): Format | undefined {
  const extension = /\.(properties|env|json|ya?ml)$/i.exec(path)?.[1]!.toLowerCase();
  if (extension) return extension === "yml" ? "yaml" : (extension as Format);
  return /(^|[\\/:])\.env\.[^\\/]*$/.test(path) ? "env" : undefined;
}

export const envDocuments: DocumentParser = (text) => [parseEnv(text)];

export const jsonDocuments: DocumentParser = (text) => [parseJson(text)];

/**
 * Split at `#---` or `!---`. Spring Boot takes one that is indented or beside a comment for decoration. So do we,
 * unless a condition follows, which would otherwise fall on the keys above it too.
 */
export const propertiesDocuments: DocumentParser = (text) => {
  const lines = text.split(/\r\n?|\n/);
  const sections = [{ start: 0, isPlain: true, entries: new Map() as Entries }];
  const written = propertyLines(text, (start) => {
    const mark = /^\s*([#!])---\s*$/.exec(lines[start - 1]!)?.[1];
    if (!mark) return;
    const [before, own, after] = [start - 2, start - 1, start].map((index) => lines[index]?.startsWith(mark));
    sections.push({ start, isPlain: own! && !before && !after, entries: new Map() });
  });
  let current = 0;
  for (const { key, value, line } of written) {
    while (line > (sections[current + 1]?.start ?? line)) current++;
    sections[current]!.entries.set(key, value);
  }
  const documents: Entries[][] = [];
  for (const { isPlain, entries } of sections) {
    if (isPlain || hasCondition(entries)) documents.push([]);
    documents.at(-1)!.push(entries);
  }
  return documents.map(merged);
};
