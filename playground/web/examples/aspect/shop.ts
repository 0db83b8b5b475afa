import { Repository, Service } from "hairspring";
import { Cached } from "./aspects.js";

@Repository
export class Prices {
  @Cached
  of(item: string) {
    console.log(`   (looking up ${item})`);
    return item.length * 2;
  }
}

@Service
export class Shop {
  constructor(private prices: Prices) {}

  total(item: string, count: number) {
    if (count < 1) throw new RangeError("nothing to buy");
    // A proxy would miss this call. Here it is advised.
    return this.prices.of(item) * count - this.discount(count);
  }

  private discount(count: number) {
    return count >= 3 ? 1 : 0;
  }
}
