import { TransactionHost, type TransactionalAdapter } from "@nestjs-cls/transactional";
import { Injectable } from "@nestjs/common";
import type { MemoryStore, MemoryTransaction } from "../shared/store.js";

type Adapter = TransactionalAdapter<MemoryStore, MemoryStore | MemoryTransaction, object>;

export function adapterOf(store: MemoryStore): Adapter {
  return {
    connection: store,
    optionsFactory: () => ({
      getFallbackInstance: () => store,
      async wrapWithTransaction(_options, work, setTransaction) {
        const transaction = await store.begin();
        setTransaction(transaction);
        const result = await work().catch(async (error) => {
          await transaction.rollback();
          throw error;
        });
        await transaction.commit();
        return result;
      },
    }),
  };
}

@Injectable()
export class Database {
  constructor(private readonly host: TransactionHost<Adapter>) {}

  add(key: string, amount: number): Promise<void> {
    return this.host.tx.add(key, amount);
  }
}
