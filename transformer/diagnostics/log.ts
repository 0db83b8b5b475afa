import { compareLocations, type Location } from "../model/location.js";
import type { Catalogue } from "./catalogue/index.js";
import { diagnostic, type Diagnostic, type Report } from "./diagnostic.js";

/** A piece of work, with the errors that were reported while it was done. */
export type WithErrors<Work> = Work & { readonly errors: readonly Diagnostic[] };

export interface WarningPolicy {
  readonly asErrors: boolean;
  isSilenced(name: string, location: Location): boolean;
}

/** Collects diagnostics, each once, and knows which errors belong to which piece of work. */
export class DiagnosticLog {
  readonly #all = new Map<string, Diagnostic>();
  /** The errors of the innermost `attempt`, or outside any, those of the program as a whole. */
  #errors = new Set<Diagnostic>();

  constructor(private readonly catalogue: Catalogue) {}

  readonly report: Report = (name, location, message, details) => {
    const key = JSON.stringify([name, location.file, location.start, message]);
    if (!this.#all.has(key)) this.#all.set(key, diagnostic(this.catalogue[name], name, location, message, details));
    const known = this.#all.get(key)!;
    if (known.severity === "error") this.#errors.add(known);
  };

  attempt<T>(work: () => T): { readonly result: T; readonly errors: readonly Diagnostic[] } {
    const outer = this.#errors;
    this.#errors = new Set();
    const outcome = { result: work(), errors: [...this.#errors] };
    this.#errors = outer;
    return outcome;
  }

  /** Call it last. A warning that becomes an error belongs to the program as a whole, and so stops every context. */
  applyPolicy({ asErrors, isSilenced }: WarningPolicy): void {
    for (const [key, known] of this.#all) {
      if (known.severity === "error") continue;
      if (isSilenced(known.name, known.location)) this.#all.delete(key);
      else if (asErrors) {
        const error = { ...known, severity: "error" } as const;
        this.#all.set(key, error);
        this.#errors.add(error);
      }
    }
  }

  get hasErrors(): boolean {
    return [...this.#all.values()].some(({ severity }) => severity === "error");
  }

  get generalErrors(): readonly Diagnostic[] {
    return [...this.#errors];
  }

  get sorted(): Diagnostic[] {
    return [...this.#all.values()].sort((a, b) => compareLocations(a.location, b.location));
  }
}
