import { Injectable } from "@nestjs/common";
import type { Catalogue, Customer, Inventory, Item, Payments } from "../shared/model.js";
import { checkCredit, listPrice } from "../shared/rules.js";
import { Settings } from "../shared/settings.js";
import { Database } from "./database.js";
import { Metered } from "./metrics.js";

@Injectable()
export class ListCatalogue implements Catalogue {
  @Metered priceOf(article: number): number {
    return listPrice(article);
  }
}

@Injectable()
export class StoredInventory implements Inventory {
  constructor(private readonly database: Database) {}

  @Metered reserve(item: Item): Promise<void> {
    return this.database.add(`reserved ${item.article}`, item.quantity);
  }
}

@Injectable()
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
