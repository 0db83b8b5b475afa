export interface Prices {
  of(isbn: string): Promise<number>;
  inCurrency(isbn: string, currency: string): Promise<number>;
  known(isbn: string): number;
}

const ISBNS = Array.from({ length: 1024 }, (_, index) => `978-0-${100_000 + index * 7}`);

export const counts = { loads: 0 };

export function load(isbn: string) {
  counts.loads++;
  return Number(isbn.slice(-3));
}

/** What `timeLoop` takes. Every call but the first for each key is a hit. */
export function loopsOver(prices: Prices) {
  return {
    async oneArgument(count: number) {
      let sum = 0;
      for (let index = 0; index < count; index++) sum += await prices.of(ISBNS[index & 1023]);
      return { sum, again: await prices.of(ISBNS[0]), ...counts };
    },
    async twoArguments(count: number) {
      let sum = 0;
      for (let index = 0; index < count; index++) sum += await prices.inCurrency(ISBNS[index & 1023], "EUR");
      return { sum, again: await prices.inCurrency(ISBNS[0], "EUR"), ...counts };
    },
    synchronous(count: number) {
      let sum = 0;
      for (let index = 0; index < count; index++) sum += prices.known(ISBNS[index & 1023]);
      return { sum, again: prices.known(ISBNS[0]), ...counts };
    },
  };
}
