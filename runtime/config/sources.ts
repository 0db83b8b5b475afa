/** A list comes from JSON or YAML, and keeps the commas inside its items. */
export type PropertyValue = string | readonly string[];

/** One place that properties come from. */
export interface Source {
  /** For messages: "the environment", "app.properties". */
  readonly name: string;
  /** Its keys are spelled like environment variables. */
  readonly variables?: boolean;
  /** Its values arrive at start and may be secrets, so not even a placeholder in one is quoted. */
  readonly confidential?: boolean;
  /** The keys that some point has read. They are noted only where a binder may ask. */
  read?: Set<string>;
  get(key: string): PropertyValue | undefined;
  /** The environment has none, since most programs never list it. Ask `keysOf`. */
  keys?(): Iterable<string>;
}

/** A value as it is written, and the key that it stands under. */
export interface Found {
  readonly source: Source;
  readonly key: string;
  readonly value: PropertyValue;
}

/** Makes sources at start. `known` holds those that exist so far, and grows to hold all of the context's. */
export type SourceLoader = (known: readonly Source[]) => Declared;

/** Sources in declaration order, so that the last wins. */
export type Declared = Source | SourceLoader | readonly Declared[] | undefined;

export function tableSource(
  name: string,
  entries: Iterable<readonly [string, PropertyValue]>,
  variables?: boolean,
  confidential?: boolean,
): Source {
  const table = new Map(entries);
  return { name, variables, confidential, get: (key) => table.get(key), keys: () => table.keys() };
}

// Through `globalThis`, so that no bundler's `define` bakes the build machine's variables in.
export const processSource: Source = {
  name: "the environment",
  variables: true,
  confidential: true,
  get(key) {
    const value = globalThis.process?.env?.[key];
    return typeof value === "string" ? value : undefined;
  },
};

export function keysOf(source: Source): Iterable<string> {
  return source.keys?.() ?? Object.keys(globalThis.process?.env ?? {});
}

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
  declared: readonly Declared[] = [],
  inherited: readonly Source[] = [],
): Source[] {
  const first = [...optionSources(properties), processSource];
  const sources = [...first, ...inherited.filter((source) => source !== processSource)];
  const add = (each: Declared): void => {
    if (typeof each === "function") add(each(sources));
    else if (Array.isArray(each)) each.forEach(add);
    else if (each) sources.splice(first.length, 0, each as Source);
  };
  add(declared);
  return sources;
}

function dashed(key: string): string {
  return key.replace(/[a-z\d](?=[A-Z])|[A-Z](?=[A-Z][a-z])/g, "$&-");
}

/** `db.poolSize` as `db.pool-size`. */
export function kebabCase(key: string): string {
  return dashed(key).toLowerCase();
}

/** `db.pool-size` as `DB_POOL_SIZE`, and `hosts[0]` as `HOSTS_0`. */
export function variableName(key: string): string {
  return key.replace(/[.[-]/g, "_").replace(/]/g, "").toUpperCase();
}

/** `variables` are the names that the key may have among variables, the winning one first. */
export function findFirst(
  sources: readonly Source[],
  key: string,
  variables: readonly string[] = [key, variableName(key), variableName(dashed(key))],
): Found | undefined {
  for (const source of sources) {
    for (const spelling of source.variables ? variables : [key]) {
      const value = source.get(spelling);
      if (value !== undefined) return { source, key: spelling, value };
    }
  }
  return undefined;
}

export function findIn(source: Source, key: string): Found | undefined {
  return findFirst([source], key, source.variables ? undefined : []);
}
