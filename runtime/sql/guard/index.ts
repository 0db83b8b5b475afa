import { HairspringError } from "../../core/error.js";
import { innermostFrame } from "../../tx/ambient.js";
import type { DataSource } from "../data-source.js";
import { Source } from "../source.js";
import { guardHandles, guardPool } from "./raw-access.js";
import { createWriteFinder } from "./writes.js";

/** A call without a transaction counts too: NOT_SUPPORTED is how a program asks for autocommit. */
function isInCallOn(source: Source): boolean {
  for (let frame = innermostFrame(); frame?.driver; frame = frame.outer) if (frame.driver === source) return true;
  return false;
}

/**
 * Turns on the guard of a data source, for all who use it, and returns the source. It then refuses a write outside any
 * transactional call, and use of the driver's own pool inside a transaction. A method that returns with a statement
 * still in flight rolls back.
 */
export function guarded<Given extends DataSource>(dataSource: Given): Given {
  const source = Source.of(dataSource);
  if (source.guard) return dataSource;
  const findWrite = createWriteFinder(source.database.syntax);
  guardPool(source);
  source.guard = {
    adopt: guardHandles(source),
    checkAlone(sql) {
      const write = isInCallOn(source) ? undefined : findWrite(sql);
      if (write === undefined) return;
      throw new HairspringError(
        "transaction-required",
        `This ${write} runs outside any transactional call on its data source, which is guarded. Make the method ` +
          "@Transactional, or NOT_SUPPORTED if it is meant to autocommit. In a callback of a stream, an emitter or " +
          "a queue, the transaction may have been lost: wrap the callback in bindToScope.",
      );
    },
  };
  return dataSource;
}
