import { Component, Order, Service } from "hairspring";
import { Transactional } from "hairspring/tx";
import type { Customer, Inventory, Line, Payments, PriceRule } from "../shared/model.js";
import { discounted, taxed, totalOf } from "../shared/rules.js";
import type { Settings } from "./config.js";

@Component
@Order(1)
export class Discount implements PriceRule {
  constructor(private readonly settings: Settings) {}

  apply(cents: number): number {
    return discounted(cents, this.settings.discountFrom);
  }
}

@Component
@Order(2)
export class Tax implements PriceRule {
  constructor(private readonly settings: Settings) {}

  apply(cents: number): number {
    return taxed(cents, this.settings.taxPercent);
  }
}

@Service
export class Checkout {
  constructor(
    private readonly rules: PriceRule[],
    private readonly inventory: Inventory,
    private readonly payments: Payments,
  ) {}

  @Transactional async place(customer: Customer, lines: readonly Line[]): Promise<number> {
    const cents = totalOf(lines, this.rules);
    for (const line of lines) await this.inventory.reserve(line);
    await this.payments.charge(customer, cents);
    return cents;
  }
}
