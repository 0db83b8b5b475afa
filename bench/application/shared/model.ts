export class Customer {
  constructor(readonly id: number) {}
}

export interface Item {
  readonly article: number;
  readonly quantity: number;
}

export interface Line extends Item {
  readonly cents: number;
}

export interface Catalogue {
  priceOf(article: number): number;
}

export interface PriceRule {
  apply(cents: number): number;
}

export interface Inventory {
  reserve(item: Item): Promise<void>;
}

export interface Payments {
  charge(customer: Customer, cents: number): Promise<void>;
}

export class PaymentDeclined extends Error {}
