export interface Option {
  readonly short?: string;
  /** What its value is called in the help. An option without one is a switch. */
  readonly value?: string;
  readonly help: string;
}

export interface Invocation {
  /** A text for each option that has a value, and `true` for each switch that was given. */
  readonly options: { readonly project?: string | undefined; readonly [name: string]: string | boolean | undefined };
  /** One for each of the command's `operands`, then what it `passesOn`. */
  readonly operands: readonly string[];
}

export const EXIT = { ok: 0, errors: 1, usage: 2 } as const;

export type Run = (invocation: Invocation) => number | Promise<number>;

export interface Command {
  readonly summary: string;
  /** The names of the arguments that it requires. */
  readonly operands: readonly string[];
  /** Whatever follows the last operand is not ours to read. */
  readonly passesOn?: boolean;
  readonly options: Readonly<Record<string, Option>>;
  /** On demand, so that `--help` loads no compiler. `run` returns the exit code. */
  load(): Promise<{ readonly run: Run }>;
}
