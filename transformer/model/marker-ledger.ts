import type { Annotation } from "./declarations.js";

/** The user's own annotations mean nothing until a feature reads them. Each feature notes here the ones that it does. */
export class MarkerLedger {
  readonly #uses = new Set<Annotation>();
  readonly #definitions = new Set<string>();

  noteUse(annotation: Annotation): void {
    this.#uses.add(annotation);
  }

  /** Every use of the annotation with this key counts, wherever it stands. */
  noteEveryUse(key: string): void {
    this.#definitions.add(key);
  }

  has(annotation: Annotation): boolean {
    return this.#uses.has(annotation) || this.#definitions.has(annotation.definition.key);
  }
}
