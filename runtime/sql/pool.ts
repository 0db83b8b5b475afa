import { HairspringError } from "../core/error.js";
import type { TransactionCaller } from "../tx/driver.js";
import { ignore } from "../tx/errors.js";
import { settlesWithin } from "../tx/time.js";

/** Waits for a pool. A caller that already holds a connection may be waiting for itself, so its wait is bounded. */
export async function borrow<C extends { release(): void }>(
  request: Promise<C>,
  { suspended: [outer], waitSeconds }: TransactionCaller,
  poolGaveUp: (error: unknown) => boolean,
): Promise<C> {
  if (!outer) return request;
  const exhausted = (how: string, options?: ErrorOptions): HairspringError =>
    new HairspringError(
      "pool-exhausted",
      `The pool gave no second connection ${how}, while the suspended transaction ${outer.name} holds one. ` +
        "Make the pool larger than the number of such transactions that run at once, or do the work in afterCommit.",
      options,
    );
  if (await settlesWithin(waitSeconds, request)) {
    return request.catch((cause: unknown) => {
      throw poolGaveUp(cause) ? exhausted("within its own limit", { cause }) : cause;
    });
  }
  request.then((connection) => connection.release()).catch(ignore);
  throw exhausted(`in ${waitSeconds} s`);
}
