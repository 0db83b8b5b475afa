import { counts } from "./store.js";

export interface Shop {
  buy(amount: number): Promise<number>;
}

/** What `timeLoop` takes. */
export function loopOver(shop: Shop) {
  return async (count: number) => {
    let sum = 0;
    for (let index = 0; index < count; index++) sum += await shop.buy(index & 7);
    return { sum, ...counts };
  };
}
