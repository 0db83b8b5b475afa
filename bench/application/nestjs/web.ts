import { Inject, Injectable, Scope } from "@nestjs/common";
import { REQUEST } from "@nestjs/core";
import type { Catalogue, Customer, Item, Line } from "../shared/model.js";
import { lineOf } from "../shared/rules.js";
import { Checkout } from "./services.js";

@Injectable({ scope: Scope.REQUEST })
export class Cart {
  readonly lines: Line[] = [];

  constructor(
    @Inject(REQUEST) readonly customer: Customer,
    @Inject("catalogue") private readonly catalogue: Catalogue,
  ) {}

  add(item: Item): void {
    this.lines.push(lineOf(this.catalogue, item));
  }
}

@Injectable({ scope: Scope.REQUEST })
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
