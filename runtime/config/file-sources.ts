// `file:` sources, which are read at start.
import { HairspringError } from "../core/error.js";
import { decodeText } from "../text/decode.js";
import { fileSystem, noSuchFile, pathOf, readFileIfPresent } from "../text/file-system.js";
import { inFile } from "../text/malformed.js";
import { activeDocuments, profileFiles, unheededProfile, type Import } from "./documents.js";
import { FORMATS_HINT, formatOf, type DocumentParser, type Format } from "./formats/documents.js";
import type { Entries } from "./formats/tree.js";
import { locate } from "./located-sources.js";
import { withShellDefaults } from "./shell-defaults.js";
import { tableSource, type Declared, type SourceLoader } from "./sources.js";

type Parser = (text: string) => Entries;

export interface FileOptions {
  /** For the formats that the file's name allows. */
  readonly parsers: Partial<Record<Format, DocumentParser>>;
  readonly optional?: boolean | undefined;
  readonly encoding?: string | undefined;
  /** Stands for the file's own extension. */
  readonly extension?: string | undefined;
  /** The active ones. */
  readonly profiles?: readonly string[];
  /** Each active profile's own file is read too. */
  readonly perProfile?: boolean;
  /** The file that imports this one. */
  readonly importer?: string;
}

function passOver(importer: string, reason: string): undefined {
  console.warn(`spring.config.import (from ${importer}) is not followed: ${reason}`);
  return undefined;
}

function imported(importer: string, wanted: Import, options: FileOptions, above: readonly string[]): SourceLoader {
  const { location, optional, extension } = wanted;
  return (known) => {
    const name = locate(location, known, optional);
    if (name === undefined) return undefined;
    // Any other location is not quoted, since a server's address may hold a password.
    const scheme = /^(?!file:)[a-z][\w+.*-]+:/i.exec(name);
    if (scheme) return passOver(importer, `a file that is read at start cannot import from ${scheme[0]} locations.`);
    const start = name.startsWith("file:")
      ? ""
      : /^([a-z]:)?[\\/]/i.test(name)
        ? "file:"
        : /^file:(.*[\\/])?/.exec(importer)![0];
    const format = formatOf(extension ?? name);
    if (!format || !options.parsers[format]) {
      return passOver(importer, `${name} is not of the same format. Name it in a @PropertySource.`);
    }
    return withProfileFiles(start + name, { ...options, optional, extension, importer }, above);
  };
}

/** `above` holds the files whose imports led here, so that a circle of them ends. */
function sourcesIn(name: string, options: FileOptions, above: readonly string[]): Declared {
  const { parsers, optional, encoding, extension, profiles, perProfile, importer } = options;
  const bytes = readFileIfPresent(pathOf(name));
  if (!bytes) {
    if (optional) return undefined;
    if (importer) return passOver(importer, noSuchFile(pathOf(name)).message);
    throw noSuchFile(pathOf(name));
  }
  const format = formatOf(extension ?? name);
  const parse = format && parsers[format];
  if (!parse) throw new HairspringError("invalid-location", `${name} is not a property source. ${FORMATS_HINT}`);
  return inFile(name, () => {
    const text = decodeText(bytes, encoding);
    const all = parse(text);
    const documents = activeDocuments(name, text, all, profiles);
    if (profiles && (perProfile || documents.length < all.length) && unheededProfile(documents, profiles)) {
      console.warn(`${name} cannot activate a profile. Pass it in the \`profiles\` option of createContext.`);
    }
    // Only a file that imports can be part of a circle. Others may be pipes, which have no real path.
    const path = documents.some(({ imports }) => imports.length > 0) ? fileSystem()!.realpathSync(pathOf(name)) : name;
    if (above.includes(path)) return undefined;
    return documents.map(({ name: shown, entries, imports }) => {
      const source = tableSource(shown, entries, format === "env", true);
      const further = imports.map((each) => imported(name, each, options, [...above, path]));
      return [format === "env" ? withShellDefaults(source) : source, further];
    });
  });
}

function withProfileFiles(name: string, options: FileOptions, above: readonly string[]): Declared {
  const others = options.perProfile ? profileFiles(name, options.profiles!) : [];
  return [
    sourcesIn(name, options, above),
    others.map(([, path]) => sourcesIn(path, { ...options, optional: true }, above)),
  ];
}

/** A source for each document of a file that applies, and for each that those import. */
export function fileSources(location: string, options: FileOptions): SourceLoader {
  return (known) => {
    const name = locate(location, known, options.optional);
    return name === undefined ? undefined : withProfileFiles(name, options, []);
  };
}

/** A file as one document. Libraries that version 0.1 compiled call it, and do not tell their profiles. */
export function fileSource(
  location: string,
  parsers: Partial<Record<Format, Parser>>,
  optional?: boolean,
  encoding?: string,
): SourceLoader {
  const whole = Object.entries(parsers).map(([format, parse]) => [format, (text: string) => [parse(text)]] as const);
  return fileSources(location, { parsers: Object.fromEntries(whole), optional, encoding });
}
