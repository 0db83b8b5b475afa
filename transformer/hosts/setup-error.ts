/** A fault in how the project is set up or the tool is called. Hosts show its message alone. */
export class SetupError extends Error {
  override readonly name = "SetupError";

  constructor(message: string) {
    super(message);
    // Some hosts print whatever is thrown, and our frames would tell the user nothing.
    this.stack = `hairspring: ${message}`;
  }
}
