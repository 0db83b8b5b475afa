// From a `@PropertySource` to the expression that makes its source at start.
import { relative, resolve } from "pathe";
import { formatOf, type Format } from "../../../../runtime/config/located-sources.js";
import { parseTemplate } from "../../../../runtime/config/placeholders.js";
import type { Source } from "../../../../runtime/config/sources.js";
import { schemeOf } from "../../../../runtime/resources/paths.js";
import { isPattern } from "../../../../runtime/resources/patterns.js";
import type { Expression } from "../../../model/beans.js";
import { arrayOf, literal, wiringHelper } from "../../../model/expressions.js";
import type { Location } from "../../../model/location.js";
import {
  checkEncoding,
  filesMatching,
  pathsOf,
  placesOf,
  reportMissing,
  type FileHost,
} from "../../resources/index.js";
import { readPropertyFile, reportFormat } from "../read/property-files.js";
import { configHelper } from "./conversions.js";
import { placeholdersOf, wildcardOf } from "./keys-in-use.js";

export interface SourceDeclaration {
  readonly location: string;
  readonly optional?: boolean | undefined;
  readonly encoding?: string | undefined;
  /** Where it is written. A relative location starts from this file. */
  readonly at: Location;
}

/** The keys of an embedded source that go into the output. */
export type KeptKeys = (source: Source) => readonly string[];

export interface DeclaredSource {
  /** Its location, whose placeholders need their keys too. */
  readonly location: string;
  /** What the build read: one source, several to choose from at start, or none for `file:`. */
  readonly embedded: readonly Source[];
  expression(kept: KeptKeys): Expression;
}

const PARSERS: Record<Format, Expression> = {
  properties: wiringHelper("parseProperties", "config"),
  env: wiringHelper("parseEnv", "config"),
  json: wiringHelper("parseJson", "config"),
  yaml: wiringHelper("parseYaml", "yaml"),
};

const OR_OPTIONAL =
  "Correct the location, or pass `{ optional: true }`. For a file that is read at start, use `file:`.";

function table(source: Source, keys: readonly string[]): Expression {
  const entries = keys.map((key) => {
    const value = source.get(key)!;
    return arrayOf([literal(key), typeof value === "string" ? literal(value) : arrayOf(value.map(literal))]);
  });
  return configHelper("tableSource", literal(source.name), arrayOf(entries), literal(source.variables));
}

function fileSource(
  host: FileHost,
  { location, optional, encoding, at }: SourceDeclaration,
): DeclaredSource | undefined {
  // A name that ends in a placeholder may turn out to be of any format.
  const format = formatOf(wildcardOf(parseTemplate(location) ?? []));
  if (!format && !location.endsWith("}")) return void reportFormat(host, location, at);
  const parsers: Expression = {
    kind: "object",
    entries: format ? [[format, PARSERS[format]]] : Object.entries(PARSERS),
  };
  const expression = configHelper("fileSource", literal(location), parsers, literal(optional), literal(encoding));
  return { location, embedded: [], expression: () => expression };
}

function embeddedSource(host: FileHost, declaration: SourceDeclaration): DeclaredSource | undefined {
  const { location, optional, encoding, at } = declaration;
  const paths = pathsOf(host, location, at);
  const path = paths.find((each) => host.project.files.read(each));
  if (path === undefined) {
    if (paths[0] && !optional) reportMissing(host, location, paths[0], at, OR_OPTIONAL);
    return undefined;
  }
  const source = readPropertyFile(host, path, encoding, at);
  if (!source) return undefined;
  return { location, embedded: [source], expression: (kept) => table(source, kept(source)) };
}

/** A location with placeholders: every file that it may come to name is embedded, and one is picked at start. */
function chosenSource(host: FileHost, declaration: SourceDeclaration, pattern: string): DeclaredSource | undefined {
  const { location, optional, encoding, at } = declaration;
  if (pattern.startsWith("*")) {
    const remedy = "Put `file:`, `classpath:` or `./` before the placeholder.";
    return void host.report("invalid-location", at, `The build cannot tell where ${location} lies.`, { remedy });
  }
  const writtenFolder = /^(classpath:)?([^*]*\/)?/i.exec(pattern)![0];
  const matches = placesOf(host, pattern, at).map(({ from, path }) => {
    const folder = resolve(from, /^([^*]*\/)?/.exec(path)![0]);
    const files = filesMatching(host, from, path).filter((file) => formatOf(file));
    return files.map((file) => ({ file, name: writtenFolder + relative(folder, file) }));
  });
  const found = matches.find((files) => files.length > 0) ?? [];
  if (found.length === 0 && matches.length > 0 && !optional) {
    host.report("missing-resource", at, `No file matches ${location}.`, { remedy: OR_OPTIONAL });
  }
  const choices = found.flatMap(({ file, name }) => {
    const source = readPropertyFile(host, file, encoding, at);
    return source ? { name, source } : [];
  });
  if (choices.length === 0) return undefined;
  return {
    location,
    embedded: choices.map(({ source }) => source),
    expression(kept) {
      const tables = choices.map(({ name, source }) => arrayOf([literal(name), table(source, kept(source))]));
      return configHelper("chosenSource", literal(location), arrayOf(tables), literal(optional));
    },
  };
}

/** Gives `undefined` after an error, or for an optional file that is not there. */
export function declareSource(host: FileHost, declaration: SourceDeclaration): DeclaredSource | undefined {
  const { location, encoding, at } = declaration;
  if (!checkEncoding(host, encoding, at)) return undefined;
  const template = parseTemplate(location) ?? [];
  if (template.some((part) => typeof part === "string" && isPattern(part))) {
    const remedy = "Declare each file by itself, so that their order is known.";
    return void host.report("invalid-location", at, `A property source cannot be a pattern: ${location}.`, { remedy });
  }
  if (schemeOf(location) === "file") return fileSource(host, declaration);
  if (placeholdersOf(template).length === 0) return embeddedSource(host, declaration);
  return chosenSource(host, declaration, wildcardOf(template));
}
