import { HairspringError } from "../core/error.js";
import type { TransactionCaller } from "../tx/driver.js";
import { ignore } from "../tx/errors.js";
import { settlesWithin } from "../tx/time.js";

export function poolExhausted(outer: string, how: string, options?: ErrorOptions): HairspringError {
  return new HairspringError(
    "pool-exhausted",
    `The pool gave no second connection ${how}, while the suspended transaction ${outer} holds one. ` +
      "Make the pool larger than the number of such transactions that run at once, or do the work in afterCommit.",
    options,
  );
}

/** Waits for a pool. A caller that already holds a connection may be waiting for itself, so its wait is bounded. */
export async function borrow<C extends { release(): void }>(
  request: Promise<C>,
  { suspended: [outer], waitSeconds }: TransactionCaller,
  poolGaveUp: (error: unknown) => boolean,
): Promise<C> {
  if (!outer) return request;
  if (await settlesWithin(waitSeconds, request)) {
    return request.catch((cause: unknown) => {
      throw poolGaveUp(cause) ? poolExhausted(outer.name, "within its own limit", { cause }) : cause;
    });
  }
  request.then((connection) => connection.release()).catch(ignore);
  throw poolExhausted(outer.name, `in ${waitSeconds} s`);
}
