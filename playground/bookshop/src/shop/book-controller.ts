import { Controller } from "hairspring";
import type { BookService } from "./book-service.js";
import { Refusal } from "./model.js";

const money = (cents: number) => (cents / 100).toFixed(2);

/** The shop as lines of text, for the terminal. */
@Controller
export class BookController {
  constructor(private readonly service: BookService) {}

  async buy(customer: string, isbn: string, quantity: number): Promise<string> {
    try {
      const { title, total } = await this.service.buyBook(customer, isbn, quantity);
      return `Committed: ${quantity} x ${title} for ${money(total)}`;
    } catch (error) {
      if (error instanceof Refusal) return `Rolled back: ${error.message}`;
      throw error;
    }
  }

  async status(customer: string): Promise<string> {
    const stock = (await this.service.listBooks()).map(({ title, stock }) => `${title} ${stock}`);
    return `Stock: ${stock.join(", ")}. Balance of ${customer}: ${money(await this.service.balanceOf(customer))}`;
  }
}
