import { HairspringError } from "../core/error.js";

/** One broken constraint. */
export interface Violation {
  /** Reads like "lines[1].quantity"; empty for the object as a whole. */
  path: string;
  /** The constraint's name, such as "Min". */
  code: string;
  message: string;
  /** What was refused. */
  value: unknown;
}

const MOST_LISTED = 20;

/** Thrown by a `@Validated` method, with the code "constraint-violation". Its message holds no refused value. */
export class ConstraintViolationError extends HairspringError {
  declare readonly violations: Violation[];

  /** `subject` names what was checked, such as "Users.add". */
  constructor(violations: Violation[], subject?: string) {
    const listed = violations.slice(0, MOST_LISTED).map(({ path, message }) => (path ? `${path} ` : "") + message);
    if (violations.length > MOST_LISTED) listed.push(`and ${violations.length - MOST_LISTED} more`);
    super("constraint-violation", (subject ? `${subject}: ` : "") + listed.join("; "));
    this.name = "ConstraintViolationError";
    // Not enumerable, so that logging the error does not log a refused password.
    Object.defineProperty(this, "violations", { value: violations });
  }
}
