// What the page asks of the compiler's worker.
import type { Graph } from "../../../../transformer/graph/data.js";
import type { Files } from "../program.js";

export interface Finding {
  readonly severity: "error" | "warning";
  readonly message: string;
  /** Absent where it is not in one of the program's files. */
  readonly at?: { file: string; start: number; end: number; line: number; column: number } | undefined;
}

export interface Bundle {
  /** The program, as the body of an asynchronous function. */
  readonly code: string;
  readonly usesSqlite: boolean;
}

export interface Generated {
  readonly text: string;
  /** The runs of lines that are not in the user's file, counted from 1. */
  readonly written: readonly { readonly line: number; readonly count: number }[];
}

export interface Result {
  readonly findings: readonly Finding[];
  /** The rewritten files, those that start a context first. */
  readonly generated: ReadonlyMap<string, Generated>;
  readonly graph: Graph;
  /** Absent where there are errors. */
  readonly bundle?: Bundle;
}

export interface Cursor {
  readonly files: Files;
  readonly file: string;
  readonly offset: number;
}

export interface Explanation {
  readonly start: number;
  readonly signature: string;
  readonly documentation: string;
}

export interface Services {
  /** Settles when the worker has loaded. */
  load(nothing: undefined): Promise<void>;
  compile(files: Files): Promise<Result>;
  complete(cursor: Cursor): Promise<{ label: string; type: string; boost: number }[]>;
  explain(cursor: Cursor): Promise<Explanation | undefined>;
}

export interface Question {
  readonly id: number;
  readonly service: keyof Services;
  readonly input: unknown;
}

export interface Answer {
  readonly id: number;
  readonly output?: unknown;
  readonly failure?: string;
}
