import type { Customer, Inventory, Line, Payments, PriceRule } from "../shared/model.js";
import { discounted, taxed, totalOf } from "../shared/rules.js";
import type { Settings } from "../shared/settings.js";
import type { Database } from "./database.js";

export class Discount implements PriceRule {
  constructor(private readonly settings: Settings) {}

  apply(cents: number): number {
    return discounted(cents, this.settings.discountFrom);
  }
}

export class Tax implements PriceRule {
  constructor(private readonly settings: Settings) {}

  apply(cents: number): number {
    return taxed(cents, this.settings.taxPercent);
  }
}

export class Checkout {
  constructor(
    private readonly rules: PriceRule[],
    private readonly inventory: Inventory,
    private readonly payments: Payments,
    private readonly database: Database,
  ) {}

  place(customer: Customer, lines: readonly Line[]): Promise<number> {
    return this.database.transaction(async () => {
      const cents = totalOf(lines, this.rules);
      for (const line of lines) await this.inventory.reserve(line);
      await this.payments.charge(customer, cents);
      return cents;
    });
  }
}
