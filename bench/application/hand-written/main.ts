import { loadOn } from "../shared/load.js";
import { Settings } from "../shared/settings.js";
import { MemoryStore } from "../shared/store.js";
import { Database } from "./database.js";
import { calls, Ledger, ListCatalogue, StoredInventory } from "./repositories.js";
import { Checkout, Discount, Tax } from "./services.js";
import { Cart, OrderController } from "./web.js";

const settings = new Settings();
const store = new MemoryStore();
const database = new Database(store);
const catalogue = new ListCatalogue();
const rules = [new Discount(settings), new Tax(settings)];
const checkout = new Checkout(rules, new StoredInventory(database), new Ledger(database, settings), database);

export const loop = loadOn({
  store,
  calls,
  serve: (customer, items) => new OrderController(new Cart(customer, catalogue), checkout).order(items),
});
