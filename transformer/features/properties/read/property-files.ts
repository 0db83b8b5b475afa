import { parseYaml } from "../../../../parsers/yaml.js";
import { unconditional } from "../../../../runtime/config/formats/conditions.js";
import { parseEnv } from "../../../../runtime/config/formats/env.js";
import { parseJson } from "../../../../runtime/config/formats/json.js";
import { parseProperties } from "../../../../runtime/config/formats/properties.js";
import { FORMATS_HINT, formatOf, type Format, type Parser } from "../../../../runtime/config/located-sources.js";
import { tableSource, type Source } from "../../../../runtime/config/sources.js";
import type { Location } from "../../../model/location.js";
import { parseFile, shownPath, type FileHost } from "../../resources/index.js";

const PARSERS: Record<Format, Parser> = {
  properties: parseProperties,
  env: parseEnv,
  json: parseJson,
  yaml: parseYaml,
};

export function reportFormat({ report }: FileHost, location: string, at: Location): void {
  report("invalid-location", at, `The format of ${location} cannot be told from its name.`, { remedy: FORMATS_HINT });
}

/** Reads a property file that exists. Gives `undefined` after an error. */
export function readPropertyFile(
  host: FileHost,
  path: string,
  encoding: string | undefined,
  at: Location,
): Source | undefined {
  const [name, format] = [shownPath(host, path), formatOf(path)];
  if (!format) return void reportFormat(host, name, at);
  const entries = parseFile(host, path, encoding, at, (text) => unconditional(PARSERS[format](text), text));
  return entries && tableSource(name, entries, format === "env");
}
