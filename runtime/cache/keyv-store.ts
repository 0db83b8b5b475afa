// A cache that several processes share. Keyv has no conditional write, so a late write is made harmless instead: a
// cache has a random generation and each key a random version, and an entry counts only while both are the ones that
// were read before its load began. docs/caching.md gives the stored format.
import type { Key } from "./keys.js";
import type { Lease, Packed, Site, Store } from "./store.js";

/** What is used of a Keyv, in versions 5 and 6. */
export interface KeyvLike {
  get(keys: string[]): Promise<readonly unknown[] | undefined>;
  set(key: string, value: string, ttlMs?: number): Promise<unknown>;
  delete(key: string): Promise<unknown>;
  on(event: "error", listener: (error: unknown) => void): unknown;
  /** Only version 5 has it. */
  readonly opts?: unknown;
}

interface Fetched {
  readonly lease: string;
  readonly text: string | undefined;
}

const PREFIX = "hairspring-1";
/** Keyv's SQL stores allow 255 characters, with their namespace. */
const LONGEST_PART = 80;
/** An evicted key's version is overwritten and not deleted, because only `set` tells whether it failed. */
const EVICTED = "evicted";
const GRACE_MS = 60_000;
const FOR_EVER = 0;

/** Some stores ignore case, refuse some characters or cut long keys, any of which would join two keys. */
async function storedName(text: string): Promise<string> {
  const hex = (code: number, digits: number): string => code.toString(16).padStart(digits, "0");
  const escaped = text.replace(/[^a-z0-9-]/g, (unit) => `_${hex(unit.charCodeAt(0), 4)}`);
  if (escaped.length <= LONGEST_PART) return escaped;
  const digest = await crypto.subtle.digest("SHA-256", new TextEncoder().encode(escaped));
  return `__${Array.from(new Uint8Array(digest), (byte) => hex(byte, 2)).join("")}`;
}

function isToken(value: unknown): value is string {
  return typeof value === "string" && value !== EVICTED;
}

function leaseOf(tokens: readonly unknown[]): string {
  return `${tokens.join(" ")} `;
}

/** A version outlasts its entry, and the one that is loaded when that expires. */
function versionTtl({ ttlMs }: Site): number | undefined {
  return ttlMs && 2 * ttlMs + GRACE_MS;
}

interface Errors {
  latest?: { readonly cause: unknown };
}

const watched = /* @__PURE__ */ new WeakMap<KeyvLike, Errors>();

/**
 * The stores of Keyv 5 may tell of a failed write only by an event. Keyv 6 tells its caller, and a listener would keep
 * it from throwing at the program's own calls.
 */
function errorsOf(keyv: KeyvLike): Errors {
  const errors = watched.get(keyv) ?? {};
  if (keyv.opts && !watched.has(keyv)) keyv.on("error", (cause) => (errors.latest = { cause }));
  watched.set(keyv, errors);
  return errors;
}

export class KeyvStore implements Store {
  readonly #keyv: KeyvLike;
  readonly #errors: Errors;
  readonly #prefix: Promise<string>;
  readonly #fetching = new Map<Key, Promise<Fetched>>();
  #startingGeneration: Promise<string> | undefined;

  constructor(keyv: KeyvLike, name: string) {
    this.#keyv = keyv;
    this.#errors = errorsOf(keyv);
    this.#prefix = storedName(name).then((stored) => `${PREFIX}:${stored}`);
  }

  peek(): undefined {}

  async fetch(site: Site, key: Key): Promise<{ value: unknown } | { lease: Lease }> {
    let fetching = this.#fetching.get(key);
    if (!fetching) this.#fetching.set(key, (fetching = this.#read(site, key)));
    const { lease, text } = await fetching.finally(() => {
      if (this.#fetching.get(key) === fetching) this.#fetching.delete(key);
    });
    try {
      return text === undefined ? { lease } : { value: site.codec!.decode(text) };
    } catch {
      // A release whose type was another has written it, and the load replaces it.
      return { lease };
    }
  }

  pack(site: Site, key: Key, value: unknown): Packed {
    const text = site.codec!.encode(value);
    const fill = async (lease: Lease): Promise<void> => {
      if (!lease) return;
      const name = await this.#nameOf(key);
      // An overtaken entry would not count, but it would take the place of one that does.
      const tokens = await this.#keyv.get([`${await this.#prefix}:generation`, `${name}:version`]);
      if (leaseOf(tokens ?? []) === lease) await this.#set(`${name}:entry`, lease + text, site.ttlMs);
    };
    const put = async (): Promise<void> => {
      const name = await this.#nameOf(key);
      const tokens = await Promise.all([this.#generation(), this.#renew(`${name}:version`, versionTtl(site))]);
      await this.#set(`${name}:entry`, leaseOf(tokens) + text, site.ttlMs);
      this.#fetching.delete(key);
    };
    return { fill, put };
  }

  async evict(key: Key): Promise<void> {
    const name = await this.#nameOf(key);
    await Promise.all([this.#set(`${name}:version`, EVICTED, GRACE_MS), this.#keyv.delete(`${name}:entry`)]);
    this.#fetching.delete(key);
  }

  async clear(): Promise<void> {
    await this.#renew(`${await this.#prefix}:generation`, FOR_EVER);
    this.#fetching.clear();
  }

  async #nameOf(key: Key): Promise<string> {
    return `${await this.#prefix}:${typeof key === "string" ? "s" : "n"}${await storedName(String(key))}`;
  }

  async #read(site: Site, key: Key): Promise<Fetched> {
    const name = await this.#nameOf(key);
    const names = [`${await this.#prefix}:generation`, `${name}:version`, `${name}:entry`];
    const [generation, version, entry] = (await this.#keyv.get(names)) ?? [];
    const tokens = await Promise.all([
      isToken(generation) ? generation : this.#generation(),
      isToken(version) ? version : this.#renew(`${name}:version`, versionTtl(site)),
    ]);
    const lease = leaseOf(tokens);
    return {
      lease,
      text: typeof entry === "string" && entry.startsWith(lease) ? entry.slice(lease.length) : undefined,
    };
  }

  /** Callers share this, or the first loads of a new cache would each make a generation, and void the others. */
  #generation(): Promise<string> {
    return (this.#startingGeneration ??= this.#prefix
      .then(async (prefix) => {
        const [known] = (await this.#keyv.get([`${prefix}:generation`])) ?? [];
        return isToken(known) ? known : this.#renew(`${prefix}:generation`, FOR_EVER);
      })
      .finally(() => (this.#startingGeneration = undefined)));
  }

  async #renew(name: string, ttlMs: number | undefined): Promise<string> {
    const token = crypto.randomUUID();
    await this.#set(name, token, ttlMs);
    return token;
  }

  async #set(name: string, value: string, ttlMs: number | undefined): Promise<void> {
    const earlier = this.#errors.latest;
    const written = await this.#keyv.set(name, value, ttlMs);
    if (this.#errors.latest !== earlier) throw this.#errors.latest!.cause;
    if (written !== false) return;
    throw new Error(`Keyv did not write ${name}. Its "error" event gives the reason.`);
  }
}
