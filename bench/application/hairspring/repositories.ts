import { Component, Repository } from "hairspring";
import { useStore } from "hairspring/tx";
import type { Catalogue, Customer, Inventory, Item, Payments } from "../shared/model.js";
import { checkCredit, listPrice } from "../shared/rules.js";
import type { MemoryStore } from "../shared/store.js";
import type { Settings } from "./config.js";
import { Metered } from "./metrics.js";

@Component
export class Database {
  constructor(private readonly store: MemoryStore) {}

  add(key: string, amount: number): Promise<void> {
    return useStore(this.store, {
      inside: (transaction) => transaction.add(key, amount),
      outside: () => this.store.add(key, amount),
    });
  }
}

@Repository
export class ListCatalogue implements Catalogue {
  @Metered priceOf(article: number): number {
    return listPrice(article);
  }
}

@Repository
export class StoredInventory implements Inventory {
  constructor(private readonly database: Database) {}

  @Metered reserve(item: Item): Promise<void> {
    return this.database.add(`reserved ${item.article}`, item.quantity);
  }
}

@Repository
export class Ledger implements Payments {
  constructor(
    private readonly database: Database,
    private readonly settings: Settings,
  ) {}

  @Metered async charge(customer: Customer, cents: number): Promise<void> {
    checkCredit(cents, this.settings.creditLimit);
    await this.database.add(`owed ${customer.id}`, cents);
  }
}
