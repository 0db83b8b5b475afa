import "reflect-metadata";
import { ClsPluginTransactional } from "@nestjs-cls/transactional";
import { Module } from "@nestjs/common";
import { ContextIdFactory, NestFactory } from "@nestjs/core";
import { ClsModule } from "nestjs-cls";
import { loadOn } from "../shared/load.js";
import type { PriceRule } from "../shared/model.js";
import { Settings } from "../shared/settings.js";
import { MemoryStore } from "../shared/store.js";
import { adapterOf, Database } from "./database.js";
import { calls } from "./metrics.js";
import { Ledger, ListCatalogue, StoredInventory } from "./repositories.js";
import { Checkout, Discount, Tax } from "./services.js";
import { Cart, OrderController } from "./web.js";

const store = new MemoryStore();

@Module({
  imports: [ClsModule.forRoot({ plugins: [new ClsPluginTransactional({ adapter: adapterOf(store) })] })],
  providers: [
    Settings,
    Database,
    Discount,
    Tax,
    Checkout,
    Cart,
    OrderController,
    { provide: "catalogue", useClass: ListCatalogue },
    { provide: "inventory", useClass: StoredInventory },
    { provide: "payments", useClass: Ledger },
    { provide: "rules", useFactory: (...rules: PriceRule[]) => rules, inject: [Discount, Tax] },
  ],
})
class ShopModule {}

const app = await NestFactory.createApplicationContext(ShopModule, { logger: false, abortOnError: false });

export const loop = loadOn({
  store,
  calls,
  async serve(customer, items) {
    const id = ContextIdFactory.create();
    app.registerRequestByContextId(customer, id);
    return (await app.resolve(OrderController, id)).order(items);
  },
});
