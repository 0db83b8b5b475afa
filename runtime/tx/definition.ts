import { HairspringError } from "../core/error.js";
import type { Class } from "../core/markers.js";

/** What a call does when its caller has a transaction, and when it has none. */
export type Propagation = "REQUIRED" | "REQUIRES_NEW" | "SUPPORTS" | "NOT_SUPPORTED" | "NEVER" | "MANDATORY" | "NESTED";

/** How much of other transactions' work is visible. `DEFAULT` leaves it to the database. */
export type Isolation = "DEFAULT" | "READ_UNCOMMITTED" | "READ_COMMITTED" | "REPEATABLE_READ" | "SERIALIZABLE";

/** How a call runs. `isolation`, `readOnly`, `timeoutSeconds` and `retries` count only where it begins a transaction. */
export interface TransactionDefinition {
  /** `REQUIRED` unless given: join the caller's transaction, or begin one. */
  propagation?: Propagation;
  isolation?: Isolation;
  /** The database refuses writes. */
  readOnly?: boolean;
  /** Past this time the transaction is rolled back at once. Fractions are allowed. */
  timeoutSeconds?: number;
  /** Errors that roll back despite a more distant `noRollbackFor`. A string is compared with `error.name`. */
  rollbackFor?: readonly (Class | string)[];
  /** Errors that reach the caller, but let the transaction commit. */
  noRollbackFor?: readonly (Class | string)[];
  /** Further attempts after a serialization failure or a deadlock. */
  retries?: number;
  /** What error messages call it. The compiler fills in `Class.method`. */
  name?: string;
}

const PROPAGATIONS: readonly Propagation[] = [
  "REQUIRED",
  "REQUIRES_NEW",
  "SUPPORTS",
  "NOT_SUPPORTED",
  "NEVER",
  "MANDATORY",
  "NESTED",
];
const ISOLATIONS: readonly Isolation[] = [
  "DEFAULT",
  "READ_UNCOMMITTED",
  "READ_COMMITTED",
  "REPEATABLE_READ",
  "SERIALIZABLE",
];

export function invalidDefinition(option: string, expected: string, given: unknown): HairspringError {
  return new HairspringError("invalid-transaction-definition", `${option} must be ${expected}, not ${String(given)}.`);
}

export function checkSeconds(option: string, seconds: number | undefined): void {
  if (seconds === undefined || (typeof seconds === "number" && seconds > 0)) return;
  throw invalidDefinition(option, "a number above 0", seconds);
}

function checkRules(option: string, rules: unknown): void {
  if (rules === undefined) return;
  if (Array.isArray(rules) && rules.every((rule) => typeof rule === "string" || typeof rule === "function")) return;
  throw invalidDefinition(option, "an array of classes and names", rules);
}

function checkOption(option: string, value: unknown): void {
  switch (option) {
    case "name":
      return;
    case "propagation":
      if (value === undefined || PROPAGATIONS.includes(value as Propagation)) return;
      throw invalidDefinition(option, `one of ${PROPAGATIONS.join(", ")}`, value);
    case "isolation":
      if (value === undefined || ISOLATIONS.includes(value as Isolation)) return;
      throw invalidDefinition(option, `one of ${ISOLATIONS.join(", ")}`, value);
    case "readOnly":
      if (value === undefined || typeof value === "boolean") return;
      throw invalidDefinition(option, "true or false", value);
    case "retries":
      if (value === undefined || (Number.isInteger(value) && (value as number) >= 0)) return;
      throw invalidDefinition(option, "a whole number, 0 or more", value);
    case "timeoutSeconds":
      return checkSeconds(option, value as number | undefined);
    case "rollbackFor":
    case "noRollbackFor":
      return checkRules(option, value);
    default:
      throw new HairspringError("invalid-transaction-definition", `A transaction has no option ${option}.`);
  }
}

/** Looks only at the options that are given, which for most calls is the name alone. */
export function checkDefinition(definition: TransactionDefinition): void {
  for (const option in definition) checkOption(option, definition[option as keyof TransactionDefinition]);
}

/** The rule nearest to the error's class decides, and `rollbackFor` wins a tie. With no rule, it rolls back. */
export function rollsBack({ rollbackFor, noRollbackFor }: TransactionDefinition, error: unknown): boolean {
  if (!noRollbackFor || typeof error !== "object" || error === null) return true;
  const { name } = error as { name?: unknown };
  // A name is as near as the class that set it: every subclass inherits "Error".
  let namedHere = Object.hasOwn(error, "name");
  for (let level: object | null = Object.getPrototypeOf(error); level; level = Object.getPrototypeOf(level)) {
    namedHere ||= Object.hasOwn(level, "name");
    const matches = (rule: Class | string): boolean =>
      typeof rule === "string" ? namedHere && rule === name : rule.prototype === level;
    if (rollbackFor?.some(matches)) return true;
    if (noRollbackFor.some(matches)) return false;
  }
  return !(name !== undefined && noRollbackFor.includes(name as string));
}
