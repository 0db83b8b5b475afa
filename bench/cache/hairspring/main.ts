import { createContextSync } from "hairspring";
import { Cacheable } from "hairspring/cache";
import { load, loopsOver } from "../shared/measure.js";

class Prices {
  @Cacheable("prices") async of(isbn: string) {
    return load(isbn);
  }

  @Cacheable("converted") async inCurrency(isbn: string, _currency: string) {
    return load(isbn);
  }

  @Cacheable("known") known(isbn: string) {
    return load(isbn);
  }
}

export const { oneArgument, twoArguments, synchronous } = loopsOver(createContextSync(Prices).get(Prices));
