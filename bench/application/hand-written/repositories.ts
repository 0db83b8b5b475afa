import type { Catalogue, Customer, Inventory, Item, Payments } from "../shared/model.js";
import { checkCredit, listPrice } from "../shared/rules.js";
import type { Settings } from "../shared/settings.js";
import { increase } from "../shared/store.js";
import type { Database } from "./database.js";

export const calls = new Map<string, number>();

export class ListCatalogue implements Catalogue {
  priceOf(article: number): number {
    increase(calls, "priceOf", 1);
    return listPrice(article);
  }
}

export class StoredInventory implements Inventory {
  constructor(private readonly database: Database) {}

  reserve(item: Item): Promise<void> {
    increase(calls, "reserve", 1);
    return this.database.add(`reserved ${item.article}`, item.quantity);
  }
}

export class Ledger implements Payments {
  constructor(
    private readonly database: Database,
    private readonly settings: Settings,
  ) {}

  async charge(customer: Customer, cents: number): Promise<void> {
    increase(calls, "charge", 1);
    checkCredit(cents, this.settings.creditLimit);
    await this.database.add(`owed ${customer.id}`, cents);
  }
}
