/** Prices and balances are in cents. */
export interface Book {
  isbn: string;
  title: string;
  price: number;
  stock: number;
}

export interface Receipt {
  title: string;
  quantity: number;
  total: number;
}

/** Published in the transaction of a purchase. */
export class BookSold {
  readonly at = new Date();

  constructor(
    readonly customer: string,
    readonly receipt: Receipt,
  ) {}
}

/** The shop's "no". Thrown in a transaction, it rolls it back like any other error. */
export class Refusal extends Error {
  constructor(
    readonly reason: "unknown-book" | "unknown-customer" | "out-of-stock" | "balance-too-low",
    /** The book or the customer. */
    readonly subject: string,
  ) {
    super(`${reason}: ${subject}`);
  }
}
