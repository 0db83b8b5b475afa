/** A list comes from JSON or YAML, and keeps the commas inside its items. */
export type PropertyValue = string | readonly string[];

/** One place that properties come from. */
export interface Source {
  /** For messages: "the environment", "app.properties". */
  readonly name: string;
  /** Its keys are spelled like environment variables. */
  readonly variables: boolean;
  /** Its values arrive at start and may be secrets, so not even a placeholder in one is quoted. */
  readonly confidential?: boolean;
  get(key: string): PropertyValue | undefined;
  keys(): Iterable<string>;
}

/** A value as it is written, and the key that it stands under. */
export interface Found {
  readonly source: Source;
  readonly key: string;
  readonly value: PropertyValue;
}

/** Makes a source. It is given those that exist so far, for the placeholders in its location. */
export type SourceLoader = (known: readonly Source[]) => Source | undefined;

export function tableSource(
  name: string,
  entries: Iterable<readonly [string, PropertyValue]>,
  variables = false,
  confidential = false,
): Source {
  const table = new Map(entries);
  return { name, variables, confidential, get: (key) => table.get(key), keys: () => table.keys() };
}

// Through `globalThis`, so that no bundler's `define` bakes the build machine's variables in.
const processSource: Source = {
  name: "the environment",
  variables: true,
  confidential: true,
  get(key) {
    const value = globalThis.process?.env?.[key];
    return typeof value === "string" ? value : undefined;
  },
  keys: () => Object.keys(globalThis.process?.env ?? {}),
};

/** A Worker's `env` also holds JSON, which gives a key for each value in it, and bindings, which are no settings. */
function entriesOf(key: string, value: unknown): (readonly [string, string])[] {
  if (value === undefined || value === null) return [];
  const isNested = Array.isArray(value) ? value.some(isPlainObject) : isPlainObject(value);
  if (!isNested) return typeof value === "object" && /^\[object /.test(String(value)) ? [] : [[key, String(value)]];
  return Object.entries(value).flatMap(([name, inner]) => {
    const below = Array.isArray(value) ? `${key}[${name}]` : `${key}.${name}`;
    return entriesOf(isVariableName(key) ? variableName(kebabCase(below)) : below, inner);
  });
}

function isPlainObject(value: unknown): boolean {
  return Boolean(value) && Object.getPrototypeOf(value) === Object.prototype;
}

function isVariableName(key: string): boolean {
  return /^[A-Z][A-Z\d_]*$/.test(key);
}

/** The `properties` option: its keys as written, then those in capitals as the environment's. */
export function optionSources(properties: object | undefined): Source[] {
  const entries = Object.entries(properties ?? {}).flatMap(([key, value]) => entriesOf(key, value));
  const variables = entries.filter(([key]) => isVariableName(key));
  const name = "the properties option";
  const written = tableSource(name, entries, false, true);
  return variables.length > 0 ? [written, tableSource(name, variables, true, true)] : [written];
}

/** A context's sources, the winning one first. `declared` is in declaration order; `inherited` are the parent's. */
export function propertySources(
  properties: Record<string, unknown> | undefined,
  declared: readonly (Source | SourceLoader)[] = [],
  inherited: readonly Source[] = [],
): Source[] {
  const first = [...optionSources(properties), processSource];
  const sources = [...first, ...inherited.filter((source) => source !== processSource)];
  for (const each of declared) {
    const source = typeof each === "function" ? each(sources) : each;
    if (source) sources.splice(first.length, 0, source);
  }
  return sources;
}

/** `db.poolSize` as `db.pool-size`. */
export function kebabCase(key: string): string {
  return key
    .replace(/([a-z\d])([A-Z])/g, "$1-$2")
    .replace(/([A-Z])([A-Z][a-z])/g, "$1-$2")
    .toLowerCase();
}

/** `db.pool-size` as `DB_POOL_SIZE`, and `hosts[0]` as `HOSTS_0`. */
export function variableName(key: string): string {
  return key.replace(/[.[-]/g, "_").replaceAll("]", "").toUpperCase();
}

export function findIn(source: Source, key: string): Found | undefined {
  for (const spelling of source.variables ? [key, variableName(key), variableName(kebabCase(key))] : [key]) {
    const value = source.get(spelling);
    if (value !== undefined) return { source, key: spelling, value };
  }
  return undefined;
}

export function findFirst(sources: readonly Source[], key: string, find = findIn): Found | undefined {
  for (const source of sources) {
    const found = find(source, key);
    if (found) return found;
  }
  return undefined;
}
