import { AsyncLocalStorage } from "node:async_hooks";
import { loopOver } from "../shared/measure.js";
import { begin, type Connection } from "../shared/store.js";

const current = new AsyncLocalStorage<Connection>();

async function inTransaction<R>(work: () => Promise<R>): Promise<R> {
  if (current.getStore()) return work();
  const connection = await begin();
  try {
    const result = await current.run(connection, work);
    await connection.commit();
    return result;
  } catch (error) {
    await connection.rollback();
    throw error;
  }
}

export const loop = loopOver({ buy: (amount) => inTransaction(async () => amount + 1) });
