import type { Catalogue, Customer, Item, Line } from "../shared/model.js";
import { lineOf } from "../shared/rules.js";
import type { Checkout } from "./services.js";

export class Cart {
  readonly lines: Line[] = [];

  constructor(
    readonly customer: Customer,
    private readonly catalogue: Catalogue,
  ) {}

  add(item: Item): void {
    this.lines.push(lineOf(this.catalogue, item));
  }
}

export class OrderController {
  constructor(
    private readonly cart: Cart,
    private readonly checkout: Checkout,
  ) {}

  order(items: readonly Item[]): Promise<number> {
    for (const item of items) this.cart.add(item);
    return this.checkout.place(this.cart.customer, this.cart.lines);
  }
}
