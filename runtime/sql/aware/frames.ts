// Which call a statement belongs to when it comes through something older than that call: a handle or a cursor.
import { frameOf, innermostFrame } from "../../tx/ambient.js";
import type { ActiveFrame } from "../../tx/frame.js";
import { turnsOf, type Unit } from "../../tx/transaction.js";

/** The current call if it is NESTED in `home`, since that one has the turn. Otherwise `home`. */
export function frameWithin(home: ActiveFrame): ActiveFrame {
  const current = frameOf(home.driver, innermostFrame());
  if (!current || current.unit.closed) return home;
  for (let unit: Unit | undefined = current.unit.parent; unit; unit = unit.parent) {
    if (unit === home.unit) return current;
  }
  return home;
}

/** Like `useInFrame`, for a stream that reads ahead of its reader: nobody awaits that, and nothing is lost with it. */
export async function readAhead<T, R>({ unit }: ActiveFrame, operation: (transaction: T) => Promise<R>): Promise<R> {
  const { transaction } = unit;
  unit.checkOpen();
  const turns = turnsOf(unit);
  await turns.take();
  try {
    return await transaction.operate(() => operation(transaction.handle as T));
  } finally {
    turns.pass();
  }
}

/** The calls that an adapter has made to stand for an ORM's transaction, and whether its BEGIN has arrived. */
export const standIns = /* @__PURE__ */ new WeakMap<ActiveFrame, "expected" | "begun">();
