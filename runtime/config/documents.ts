// What Spring Boot's keys say of the document that holds them: when it applies, and what it imports.
import { profileHolds } from "../core/profile-expression.js";
import { MalformedText, lineAt } from "../text/malformed.js";
import type { Entries } from "./formats/tree.js";
import { canonical } from "./relaxed.js";

/** A document that applies. It is a source of its own, so a later list replaces an earlier one whole. */
export interface Document {
  /** For messages: "app.yaml", then "app.yaml document 2". */
  readonly name: string;
  readonly entries: Entries;
  readonly imports: readonly Import[];
}

export interface Import {
  /** As it is written, for messages. */
  readonly written: string;
  readonly location: string;
  readonly optional: boolean;
  /** `.yaml` of `file:./config[.yaml]`, which tells the format of a file without an extension. */
  readonly extension: string | undefined;
}

const ON_PROFILE = /^spring\.(config\.activate\.onprofile|profiles)$/;
const ON_ANYTHING_ELSE = /^spring\.config\.activate\.(?!onprofile$)/;

/** The items of every key that matches, in a list or between commas. */
function itemsAt(entries: Entries, pattern: RegExp): string[] {
  const values = [...entries].filter(([key]) => pattern.test(canonical(key).replace(/\[\d+\]$/, "")));
  const items = values.flatMap(([, value]) => `${value}`.split(",")).map((item) => item.trim());
  return [...new Set(items)].filter(Boolean);
}

export function hasCondition(entries: Entries): boolean {
  return itemsAt(entries, ON_PROFILE).length + itemsAt(entries, ON_ANYTHING_ELSE).length > 0;
}

/** The line of a file that a text is first found on. */
export function lineWith(text: string, part: string): number {
  return lineAt(text, Math.max(0, text.indexOf(part)));
}

/** Names are exact, as for `@Profile`, so `PROD` or `"prod"` would drop its document without a word. */
function isSlip(name: string, profiles: readonly string[]): boolean {
  const plain = (text: string): string =>
    text
      .normalize("NFKC")
      .toLowerCase()
      .replace(/^["']|["'.;]$/g, "");
  return !profiles.includes(name) && profiles.some((profile) => plain(profile) === plain(name));
}

function applies(entries: Entries, text: string, profiles: readonly string[] | undefined): boolean {
  const refuse = (reason: string, part: string): never => {
    throw new MalformedText(reason, lineWith(text, part));
  };
  const [other] = itemsAt(entries, ON_ANYTHING_ELSE);
  if (other) refuse("Only a profile can activate a document. Write spring.config.activate.on-profile.", other);
  const results = itemsAt(entries, ON_PROFILE).map((expression) => {
    if (!profiles) {
      return refuse(
        "A document cannot depend on a profile here. Write the file's name in a @PropertySource.",
        expression,
      );
    }
    const slip = expression.match(/[^\s()&|!]+/g)?.find((name) => isSlip(name, profiles));
    if (slip) refuse(`The profile ${slip} is only nearly an active one. Write it exactly as createContext does.`, slip);
    const holds = expression.includes("${") ? undefined : profileHolds(expression, profiles);
    return holds ?? refuse('The profile expression is malformed. Write it as in "eu & !(dev | test)".', expression);
  });
  return results.length === 0 || results.includes(true);
}

function importOf(written: string): Import {
  const [, optional, location, extension] = /^(optional:)?(.*?)(?:\[(\.\w+)\])?$/s.exec(written)!;
  return { written, location: location!, optional: optional !== undefined, extension };
}

/** Those of a file's documents that apply. Where the profiles are not known, one that depends on them is refused. */
export function activeDocuments(
  file: string,
  text: string,
  documents: readonly Entries[],
  profiles: readonly string[] | undefined,
): Document[] {
  return documents.flatMap((entries, index) => {
    if (!applies(entries, text, profiles)) return [];
    const name = index === 0 ? file : `${file} document ${index + 1}`;
    return { name, entries, imports: itemsAt(entries, /^spring\.config\.import$/).map(importOf) };
  });
}

/** A profile that Spring Boot would activate on the word of these documents, and that is not active here. */
export function unheededProfile(documents: readonly Document[], profiles: readonly string[]): string | undefined {
  const groups = profiles.map((profile) => `|group\\.${canonical(profile).replace(/\W/g, "\\$&")}`).join("");
  const pattern = new RegExp(`^spring\\.profiles\\.(include${groups || "|active|default"})$`);
  const active = profiles.length > 0 ? profiles : ["default"];
  return documents.flatMap(({ entries }) => itemsAt(entries, pattern)).find((profile) => !active.includes(profile));
}

/** For each active profile, its own file beside one: `app-prod.yaml` for `app.yaml`, and `.env.prod` for `.env`. */
export function profileFiles(path: string, profiles: readonly string[]): (readonly [profile: string, path: string])[] {
  const isDotEnv = /(^|[\\/:])\.env(\.[^\\/]*)?$/.test(path);
  return (profiles.length > 0 ? [...new Set(profiles)] : ["default"]).map((profile) => [
    profile,
    isDotEnv ? `${path}.${profile}` : path.replace(/(\.\w+)?$/, (extension) => `-${profile}${extension}`),
  ]);
}
