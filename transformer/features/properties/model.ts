/** `${key}` or `${key:fallback}`. */
export interface Placeholder {
  readonly key: Template;
  readonly fallback?: Template | undefined;
  /** All between the braces. */
  readonly inside?: string;
  /** `inside`, where it has a fallback and nests nothing: a property may have a colon in its name. */
  readonly whole?: string | undefined;
  /** For a bound field: the keys that its variables are named after, instead of `key`. */
  readonly aliases?: readonly string[];
}

export type Template = readonly (string | Placeholder)[];

/** The text with `*` for each placeholder: what it may resolve to, whatever is set at start. */
export function wildcardOf(template: Template): string {
  return template.map((part) => (typeof part === "string" ? part : "*")).join("");
}

export function placeholdersOf(template: Template | undefined): Placeholder[] {
  return (template ?? []).filter((part) => typeof part !== "string");
}
