// The kinds of declared source, each with the expression that makes it at start.
import type { Format } from "../../../../runtime/config/formats/documents.js";
import { hasShellDefault } from "../../../../runtime/config/shell-defaults.js";
import type { Source } from "../../../../runtime/config/sources.js";
import type { Expression } from "../../../model/beans.js";
import { arrayOf, literal, wiringHelper } from "../../../model/expressions.js";
import { configHelper } from "./conversions.js";

/** The keys of an embedded source that go into the output. */
export type KeptKeys = (source: Source) => readonly string[];

export interface DeclaredSource {
  /** Texts that are resolved at start to find it. Their placeholders need their keys too. */
  readonly locations: readonly string[];
  /** What the build read, in declaration order: one source, several to choose from at start, or none for `file:`. */
  readonly embedded: readonly Source[];
  /** It is its one embedded source, whatever happens at start. */
  readonly isFixed?: boolean;
  /** Its expression gives the source itself, and no loader. */
  readonly isPlain?: boolean;
  readonly readsFiles?: boolean;
  expression(kept: KeptKeys): Expression;
}

/** Sources that apply only if `name` is chosen at start. */
export interface Alternative {
  readonly name: string;
  readonly sources: readonly DeclaredSource[];
}

/** As the run time's `FileOptions`, but for what the build adds. */
interface FileDeclaration {
  readonly location: string;
  readonly optional?: boolean | undefined;
  readonly encoding?: string | undefined;
  readonly extension?: string | undefined;
  readonly perProfile?: boolean | undefined;
  readonly importer?: string | undefined;
}

const PROFILES: Expression = { kind: "option", name: "profiles" };

const PARSERS: Record<Format, Expression> = {
  properties: wiringHelper("propertiesDocuments", "config"),
  env: wiringHelper("envDocuments", "config"),
  json: wiringHelper("jsonDocuments", "config"),
  yaml: wiringHelper("yamlDocuments", "yaml"),
};

export function table(source: Source): DeclaredSource {
  const isShell = source.variables && [...source.keys!()].some((key) => hasShellDefault(`${source.get(key)}`));
  return {
    locations: [],
    embedded: [source],
    isFixed: true,
    isPlain: !isShell,
    expression(kept) {
      const entries = kept(source).map((key) => {
        const value = source.get(key)!;
        return arrayOf([literal(key), typeof value === "string" ? literal(value) : arrayOf(value.map(literal))]);
      });
      const variables = source.variables ? [literal(true)] : [];
      const made = configHelper("tableSource", literal(source.name), arrayOf(entries), ...variables);
      return isShell ? configHelper("withShellDefaults", made) : made;
    },
  };
}

/** Without a format, the file may be of any. */
export function readAtStart(
  declaration: FileDeclaration,
  format: Format | undefined,
  profiles: readonly string[],
): DeclaredSource {
  const parsers = format ? [[format, PARSERS[format]] as const] : Object.entries(PARSERS);
  const given = (["optional", "encoding", "extension", "perProfile", "importer"] as const).flatMap((name) =>
    declaration[name] ? [[name, literal(declaration[name])] as const] : [],
  );
  const entries = [
    ["parsers", { kind: "object", entries: parsers }] as const,
    // The order of several is only known at start.
    ["profiles", profiles.length > 1 ? PROFILES : arrayOf(profiles.map(literal))] as const,
    ...given,
  ];
  const expression = configHelper("fileSources", literal(declaration.location), { kind: "object", entries });
  return { locations: [declaration.location], embedded: [], readsFiles: true, expression: () => expression };
}

function among(alternatives: readonly Alternative[], choose: (list: Expression) => Expression): DeclaredSource {
  const all = alternatives.flatMap(({ sources }) => sources);
  return {
    locations: all.flatMap(({ locations }) => locations),
    embedded: all.flatMap(({ embedded }) => embedded),
    readsFiles: all.some(({ readsFiles }) => readsFiles),
    expression(kept) {
      const pairs = alternatives.map(({ name, sources }) =>
        arrayOf([literal(name), arrayOf(sources.map((source) => source.expression(kept)))]),
      );
      return choose(arrayOf(pairs));
    },
  };
}

/** The alternative whose name the location resolves to. */
export function chosen(location: string, files: readonly Alternative[], optional: boolean | undefined): DeclaredSource {
  const source = among(files, (list) => configHelper("chosenSource", literal(location), list, literal(optional)));
  return { ...source, locations: [location, ...source.locations] };
}

/** All the alternatives, in the order of the profiles that they are named for. */
export function byProfile(files: readonly Alternative[]): readonly DeclaredSource[] {
  if (files.length < 2) return files[0]?.sources ?? [];
  return [among(files, (list) => configHelper("inProfileOrder", PROFILES, list))];
}
