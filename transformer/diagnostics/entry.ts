/** One kind of diagnostic. Its name and number are public, and never change. */
export interface CatalogueEntry {
  /** For hosts that want a number, as `tsc` does. Each area has its own hundred, from 91001. */
  readonly number: number;
  readonly severity: "error" | "warning";
  /** For the manual: when it is reported. */
  readonly meaning: string;
  /** For the manual, and for a diagnostic that has no more exact remedy. */
  readonly remedy: string;
}
