const RESERVED = new Set(
  `arguments async await break case catch class const continue debugger default delete do else enum eval export exports
  extends false finally for function globalThis if implements import in instanceof interface let module new null package
  private protected public require return static super switch this throw true try typeof undefined using var void while
  with yield Infinity NaN`.split(/\s+/),
);

/** Hands out identifiers that hide nothing. */
export class NamePool {
  readonly #given = new Set<string>();
  readonly #nextSuffix = new Map<string, number>();

  constructor(private readonly isTaken: (name: string) => boolean) {}

  has(name: string): boolean {
    return this.#given.has(name);
  }

  take(hint: string): string {
    const word = hint.replace(/[^A-Za-z0-9_]+(.?)/g, (_, next: string, at: number) =>
      at > 0 ? next.toUpperCase() : next,
    );
    const base = /^[A-Za-z_]\w*$/.test(word) ? word : `bean${word.replace(/\W/g, "")}`;
    for (let suffix = this.#nextSuffix.get(base) ?? 0; ; suffix++) {
      const name = suffix === 0 ? base : `${base}$${suffix === 1 ? "" : suffix}`;
      if (RESERVED.has(name) || this.#given.has(name) || this.isTaken(name)) continue;
      this.#nextSuffix.set(base, suffix + 1);
      this.#given.add(name);
      return name;
    }
  }
}
