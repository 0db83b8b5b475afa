// Sources whose place is only settled at start.
import { HairspringError } from "../core/error.js";
import { decodeText } from "../text/decode.js";
import { noSuchFile, pathOf, readFileIfPresent } from "../text/file-system.js";
import { inFile } from "../text/malformed.js";
import { unconditional } from "./formats/conditions.js";
import { resolveOrThrow } from "./resolver.js";
import { tableSource, type PropertyValue, type Source, type SourceLoader } from "./sources.js";

export type Format = "properties" | "env" | "json" | "yaml";
export type Parser = (text: string) => Map<string, PropertyValue>;

export const FORMATS_HINT = "The name must end in .properties, .env, .json, .yaml or .yml, or start with .env.";

export function formatOf(path: string): Format | undefined {
  const extension = /\.(properties|env|json|ya?ml)$/i.exec(path)?.[1]!.toLowerCase();
  if (extension) return extension === "yml" ? "yaml" : (extension as Format);
  return /(^|[\\/:])\.env\.[^\\/]*$/.test(path) ? "env" : undefined;
}

/** `undefined` where the source is optional and a placeholder in its location is not set. */
function locate(location: string, known: readonly Source[], optional: boolean | undefined): string | undefined {
  try {
    return resolveOrThrow(known, location, `The location ${location} cannot be resolved:`);
  } catch (error) {
    if (optional && (error as HairspringError).code === "missing-property") return undefined;
    throw error;
  }
}

/** A `file:` source. `parsers` holds the formats that its name allows. */
export function fileSource(
  location: string,
  parsers: Partial<Record<Format, Parser>>,
  optional?: boolean,
  encoding?: string,
): SourceLoader {
  return (known) => {
    const name = locate(location, known, optional);
    if (name === undefined) return undefined;
    const bytes = readFileIfPresent(pathOf(name));
    if (!bytes) {
      if (optional) return undefined;
      throw noSuchFile(pathOf(name));
    }
    const format = formatOf(name);
    const parse = format && parsers[format];
    if (!parse) throw new HairspringError("invalid-location", `${name} is not a property source. ${FORMATS_HINT}`);
    const entries = inFile(name, () => {
      const text = decodeText(bytes, encoding);
      return unconditional(parse(text), text);
    });
    return tableSource(name, entries, format === "env", true);
  };
}

/** One of several embedded sources, each under the text that the location must resolve to. */
export function chosenSource(
  location: string,
  choices: readonly (readonly [string, Source])[],
  optional?: boolean,
): SourceLoader {
  return (known) => {
    const name = locate(location, known, optional);
    const source = choices.find(([each]) => each === name)?.[1];
    if (source || optional) return source;
    const embedded = choices.map(([each]) => each).join(", ");
    throw new HairspringError("no-such-resource", `${name} does not exist. The build embedded ${embedded}.`);
  };
}
