// From `@MessageBundles` to the bean that is the `MessageSource`.
import { localeOf } from "../../../../runtime/i18n/locales.js";
import { schemeOf } from "../../../../runtime/resources/paths.js";
import { defineBean, type Expression } from "../../../model/beans.js";
import { numberOf, propertyOf, textOf, textsOf } from "../../../model/constants.js";
import type { Annotation, Primitive } from "../../../model/declarations.js";
import { arrayOf, injectionOf, literal, newGlobal, wiringHelper } from "../../../model/expressions.js";
import type { Location } from "../../../model/location.js";
import { ourInterface } from "../../../model/types.js";
import type { Draft } from "../../../resolve/draft.js";
import { perContext } from "../../../resolve/per-context.js";
import { checkEncoding } from "../../resources/index.js";
import { readMessageFiles, type MessageFile } from "../read/message-files.js";
import { i18nHelper } from "./compile.js";
import { mayParseDefaults } from "./defaults.js";
import { entryOf, type Inclusion } from "./on-demand.js";
import { checkPatterns } from "./patterns.js";

/** One basename. */
export interface Bundle {
  /** Its messages where they are embedded; otherwise a function that gives them. */
  readonly expression: Expression;
  /** `undefined` where they are read at start, or could not be read. */
  readonly files: readonly MessageFile[] | undefined;
  readonly defaultLocale: string | undefined;
  readonly location: Location;
}

function embedded(draft: Draft, inclusions: readonly Inclusion[], files: readonly MessageFile[]): Expression {
  return newGlobal(
    "Map",
    arrayOf(files.map((file) => arrayOf([literal(file.suffix), entryOf(draft, inclusions, file)]))),
  );
}

function onDisk(basename: string, options: Record<string, Primitive>): Expression {
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  return i18nHelper("fileBundle", literal(basename), {
    kind: "object",
    entries: given.map(([key, value]) => [key, literal(value)]),
  });
}

export interface BundleDeclaration {
  readonly basenames: readonly string[];
  readonly encoding: string | undefined;
  readonly defaultLocale: string | undefined;
  readonly cacheSeconds: number | undefined;
  readonly location: Location;
}

/** The bundles that are declared otherwise than by the annotation, and further names for their source. */
export const declaredBundles = perContext(() => ({ declarations: [] as BundleDeclaration[], names: [] as string[] }));

export function declareBundles(draft: Draft, declaration: BundleDeclaration, names: readonly string[]): void {
  declaredBundles.of(draft).declarations.push(declaration);
  declaredBundles.of(draft).names.push(...names);
}

export function declarationIn({ report }: Draft, { arguments: given, location }: Annotation): BundleDeclaration {
  const options = given.at(-1);
  const [encoding, defaultLocale] = ["encoding", "defaultLocale"].map((name) => textOf(propertyOf(options, name)));
  const cacheSeconds = numberOf(propertyOf(options, "cacheSeconds"));
  if (given.every(({ kind }) => kind === "object")) {
    const remedy = 'Pass a basename, such as "./i18n/messages".';
    report("invalid-annotation", location, "@MessageBundles names no bundle.", { remedy });
  }
  return { basenames: textsOf(given), encoding, defaultLocale, cacheSeconds, location };
}

export function bundlesOf(
  draft: Draft,
  inclusions: readonly Inclusion[],
  { basenames, encoding, defaultLocale, cacheSeconds, location }: BundleDeclaration,
): Bundle[] {
  const isOnDisk = (basename: string): boolean => schemeOf(basename) === "file";
  const refuse = (message: string, remedy: string): void =>
    draft.report("invalid-annotation", location, message, { remedy });

  if (defaultLocale !== undefined && !localeOf(defaultLocale))
    refuse(`"${defaultLocale}" is not a locale.`, 'Write it as "de" or "zh_CN".');
  if (cacheSeconds !== undefined && !basenames.some(isOnDisk)) {
    refuse(
      "Embedded messages are never read again, so `cacheSeconds` has no effect.",
      "Remove it, or use a `file:` basename.",
    );
  } else if (cacheSeconds !== undefined && !(cacheSeconds >= 0))
    refuse("`cacheSeconds` is negative.", "Leave it out to keep the texts for ever.");
  const isReadable = checkEncoding(draft, encoding, location);

  return basenames.map((basename) => {
    const stem = basename.replace(/\.properties$/i, "");
    if (stem !== basename) refuse(`The basename "${basename}" has an extension.`, `Drop it: write "${stem}".`);
    const isEmbedded = isReadable && stem === basename && !isOnDisk(basename);
    const files = isEmbedded ? readMessageFiles(draft, basename, encoding, location) : undefined;
    for (const file of files ?? []) checkPatterns(file, draft.report);
    const expression = files ? embedded(draft, inclusions, files) : onDisk(basename, { encoding, cacheSeconds });
    return { expression, files, defaultLocale, location };
  });
}

/** `rest` are the default locale and the parent's source. */
function sourceOf(draft: Draft, bundles: readonly Bundle[], rest: readonly Expression[]): Expression {
  if (bundles.some(({ files }) => !files)) {
    const all = bundles.map(({ files, expression }): Expression =>
      files ? i18nHelper("always", expression) : expression,
    );
    return i18nHelper("bundledMessageSource", arrayOf(all), ...rest);
  }
  const hasRegions = bundles.some(({ files }) => files!.some(({ suffix }) => suffix.includes("_")));
  return i18nHelper(
    "messageSource",
    i18nHelper("always", arrayOf(bundles.map(({ expression }) => expression))),
    wiringHelper(hasRegions ? "localeOf" : "languageOf", "i18n"),
    wiringHelper(mayParseDefaults(draft) ? "formatPattern" : "fillPlain", "i18n"),
    ...rest,
  );
}

export function addMessageSource(draft: Draft, bundles: readonly Bundle[]): void {
  const { location } = bundles[0]!;
  const type = ourInterface("MessageSource", location);
  const defaultLocale = bundles.find((bundle) => bundle.defaultLocale !== undefined)?.defaultLocale;
  // A source of the user's in this context would be matched instead of the parent's, and may wrap this one.
  const asksParent = draft.parents.length > 0 && draft.candidates(type).length === 0;
  const point = { name: "messageSource", label: "@MessageBundles", type, optional: true, annotations: [], location };
  const value = sourceOf(draft, bundles, [
    defaultLocale === undefined ? { kind: "absent" } : literal(defaultLocale),
    ...(asksParent ? [injectionOf(point)] : []),
  ]);
  draft.add(
    defineBean({
      name: "messageSource",
      aliases: declaredBundles.of(draft).names.filter((name) => name !== "messageSource"),
      type,
      location,
      role: "infrastructure",
      fallback: true,
      creation: { kind: "expression", value },
      origin: { reason: "provided for @MessageBundles", location },
      // What is wrong with files on disk must fail the start.
      lazy: bundles.some(({ files }) => !files) ? false : undefined,
    }),
  );
}
