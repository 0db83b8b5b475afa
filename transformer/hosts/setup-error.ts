/** For hosts that want a number. */
export const SETUP_ERROR_CODE = 91100;

/** A fault in how the project is set up or the tool is called. Hosts show its message alone. */
export class SetupError extends Error {
  override readonly name = "SetupError";

  constructor(message: string) {
    super(message);
    // Some hosts print whatever is thrown, and our frames would tell the user nothing.
    this.stack = `hairspring: ${message}`;
  }
}

/** A refusal by the operating system is the user's to mend too. Anything else is our own fault, and is thrown again. */
export function setupErrorOf(error: unknown): SetupError {
  if (error instanceof SetupError) return error;
  if (error instanceof Error && "syscall" in error) return new SetupError(error.message);
  throw error;
}
