import { Controller, type Provider } from "hairspring";
import type { MessageSource } from "hairspring/i18n";
import { bind } from "hairspring/validation";
import type { BookService } from "../shop/book-service.js";
import { Purchase } from "./purchase.js";
import { Route } from "./routes.js";
import type { Visit } from "./visit.js";

/** The shop as JSON. */
@Controller
export class ShopApi {
  constructor(
    private readonly service: BookService,
    private readonly messages: MessageSource,
    private readonly visit: Provider<Visit>,
  ) {}

  @Route({ method: "GET", path: "/books" })
  books() {
    return this.service.listBooks();
  }

  @Route({ method: "GET", path: "/account" })
  async account() {
    const { customer } = this.visit();
    return { customer, balance: await this.service.balanceOf(customer) };
  }

  @Route({ method: "POST", path: "/purchases", status: 201 })
  async purchase() {
    const { customer } = this.visit();
    const { isbn, quantity } = bind(Purchase, await this.visit().readJson(), { messages: this.messages }).orThrow();
    const receipt = await this.service.buyBook(customer, isbn, quantity);
    return { ...receipt, message: this.messages.getMessage("bought", [quantity, receipt.title]) };
  }
}
