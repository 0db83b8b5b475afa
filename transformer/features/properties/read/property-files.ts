import { yamlDocuments } from "../../../../parsers/yaml.js";
import { activeDocuments, type Document } from "../../../../runtime/config/documents.js";
import {
  FORMATS_HINT,
  envDocuments,
  formatOf,
  jsonDocuments,
  propertiesDocuments,
  type DocumentParser,
  type Format,
} from "../../../../runtime/config/formats/documents.js";
import { merged, type Entries } from "../../../../runtime/config/formats/tree.js";
import type { Location } from "../../../model/location.js";
import { parseFile, shownPath, type FileHost } from "../../resources/index.js";

const PARSERS: Record<Format, DocumentParser> = {
  properties: propertiesDocuments,
  env: envDocuments,
  json: jsonDocuments,
  yaml: yamlDocuments,
};

export interface PropertyFile {
  readonly format: Format;
  readonly text: string;
  /** Those that apply. */
  readonly documents: readonly Document[];
  /** Some are for profiles that are not active. */
  readonly hasOthers: boolean;
}

export interface FileRequest {
  readonly encoding?: string | undefined;
  /** Stands for the file's own extension. */
  readonly extension?: string | undefined;
  /** Where it is named. */
  readonly at: Location;
}

export function reportFormat({ report }: FileHost, location: string, at: Location): void {
  report("invalid-location", at, `The format of ${location} cannot be told from its name.`, { remedy: FORMATS_HINT });
}

/** Reads a property file that exists. Gives `undefined` after an error. */
export function readDocuments(
  host: FileHost,
  path: string,
  { encoding, extension, at }: FileRequest,
  profiles: readonly string[] | undefined,
): PropertyFile | undefined {
  const [name, format] = [shownPath(host, path), formatOf(extension ?? path)];
  if (!format) return void reportFormat(host, name, at);
  return parseFile(host, path, encoding, at, (text) => {
    const all = PARSERS[format](text);
    const documents = activeDocuments(name, text, all, profiles);
    return { format, text, documents, hasOthers: documents.length < all.length };
  });
}

/** A file as plain data, which no profile affects. */
export function readPropertyFile(
  host: FileHost,
  path: string,
  encoding: string | undefined,
  at: Location,
): Entries | undefined {
  const file = readDocuments(host, path, { encoding, at }, undefined);
  return file && merged(file.documents.map(({ entries }) => entries));
}
