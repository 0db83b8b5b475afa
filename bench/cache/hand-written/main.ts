import { LRUCache } from "lru-cache";
import { load, loopsOver } from "../shared/measure.js";

type Cache = LRUCache<string, number>;

function fill(cache: Cache, key: string, isbn: string) {
  const price = load(isbn);
  cache.set(key, price);
  return price;
}

class Prices {
  private readonly prices: Cache = new LRUCache({ max: 10_000 });
  private readonly converted: Cache = new LRUCache({ max: 10_000 });
  private readonly knownPrices: Cache = new LRUCache({ max: 10_000 });

  async of(isbn: string) {
    return this.prices.get(isbn) ?? fill(this.prices, isbn, isbn);
  }

  async inCurrency(isbn: string, currency: string) {
    const key = `${isbn}:${currency}`;
    return this.converted.get(key) ?? fill(this.converted, key, isbn);
  }

  known(isbn: string) {
    return this.knownPrices.get(isbn) ?? fill(this.knownPrices, isbn, isbn);
  }
}

export const { oneArgument, twoArguments, synchronous } = loopsOver(new Prices());
