export interface Job<Sqlite = ArrayBuffer> {
  readonly code: string;
  /** SQLite's WebAssembly, for a program that imports sql.js. */
  readonly sqlite: Sqlite | undefined;
}

export type RunEvent =
  | { readonly kind: "log" | "warn" | "error"; readonly text: string }
  /** Nothing is left to wait for. */
  | { readonly kind: "finished" }
  /** It threw, or was stopped; `text` says how. */
  | { readonly kind: "failed" | "stopped"; readonly text: string };
