import { Transactional } from "@nestjs-cls/transactional";
import { Inject, Injectable } from "@nestjs/common";
import type { Customer, Inventory, Line, Payments, PriceRule } from "../shared/model.js";
import { discounted, taxed, totalOf } from "../shared/rules.js";
import { Settings } from "../shared/settings.js";

@Injectable()
export class Discount implements PriceRule {
  constructor(private readonly settings: Settings) {}

  apply(cents: number): number {
    return discounted(cents, this.settings.discountFrom);
  }
}

@Injectable()
export class Tax implements PriceRule {
  constructor(private readonly settings: Settings) {}

  apply(cents: number): number {
    return taxed(cents, this.settings.taxPercent);
  }
}

@Injectable()
export class Checkout {
  constructor(
    @Inject("rules") private readonly rules: PriceRule[],
    @Inject("inventory") private readonly inventory: Inventory,
    @Inject("payments") private readonly payments: Payments,
  ) {}

  @Transactional() async place(customer: Customer, lines: readonly Line[]): Promise<number> {
    const cents = totalOf(lines, this.rules);
    for (const line of lines) await this.inventory.reserve(line);
    await this.payments.charge(customer, cents);
    return cents;
  }
}
