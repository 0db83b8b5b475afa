import { AsyncLocalStorage } from "node:async_hooks";
import type { MemoryStore, MemoryTransaction } from "../shared/store.js";

export class Database {
  private readonly current = new AsyncLocalStorage<MemoryTransaction>();

  constructor(private readonly store: MemoryStore) {}

  add(key: string, amount: number): Promise<void> {
    return (this.current.getStore() ?? this.store).add(key, amount);
  }

  async transaction<R>(work: () => Promise<R>): Promise<R> {
    if (this.current.getStore()) return work();
    const transaction = await this.store.begin();
    let result: R;
    try {
      result = await this.current.run(transaction, work);
    } catch (error) {
      await transaction.rollback();
      throw error;
    }
    await transaction.commit();
    return result;
  }
}
