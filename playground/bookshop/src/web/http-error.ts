/** A request that cannot be served. `code` is that of a message, and `field` names what is at fault. */
export class HttpError extends Error {
  constructor(
    readonly status: number,
    readonly code: string,
    readonly field?: string,
  ) {
    super(code);
  }
}
