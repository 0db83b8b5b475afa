import { Customer, PaymentDeclined, type Item } from "./model.js";
import type { MemoryStore } from "./store.js";

interface Shop {
  serve(customer: Customer, items: readonly Item[]): Promise<number>;
  store: MemoryStore;
  calls: Map<string, number>;
}

/** One basket in 16 is over the credit limit, so its reservations are rolled back. */
function basketOf(index: number): Item[] {
  const quantity = index % 16 === 15 ? 90 : 1 + (index % 3);
  return [0, 1, 2].map((line) => ({ article: (index + line * 5) % 20, quantity }));
}

/** Serves requests one after another. The result shows what was charged, stored and advised. */
export function loadOn({ serve, store, calls }: Shop) {
  const baskets = Array.from({ length: 64 }, (_, index) => basketOf(index));
  return async (count: number) => {
    store.counters.clear();
    calls.clear();
    let charged = 0;
    let declined = 0;
    for (let index = 0; index < count; index++) {
      try {
        charged += await serve(new Customer(index % 8), baskets[index % baskets.length]);
      } catch (error) {
        if (!(error instanceof PaymentDeclined)) throw error;
        declined++;
      }
    }
    return { charged, declined, stored: Object.fromEntries(store.counters), calls: Object.fromEntries(calls) };
  };
}
