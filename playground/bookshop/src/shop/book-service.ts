import { Autowired, Service, type EventPublisher } from "hairspring";
import { Transactional } from "hairspring/tx";
import type { AccountRepository } from "./account-repository.js";
import type { BookRepository } from "./book-repository.js";
import { BookSold, type Book, type Receipt } from "./model.js";

@Service
export class BookService {
  @Autowired private events!: EventPublisher;

  constructor(
    private readonly books: BookRepository,
    private readonly accounts: AccountRepository,
  ) {}

  listBooks(): Promise<Book[]> {
    return this.books.findAll();
  }

  balanceOf(customer: string): Promise<number> {
    return this.accounts.balanceOf(customer);
  }

  /** The stock goes down first. If the customer then cannot pay, the rollback puts it back. */
  @Transactional
  async buyBook(customer: string, isbn: string, quantity: number): Promise<Receipt> {
    const { title, price } = await this.books.find(isbn);
    const total = price * quantity;
    await this.books.lowerStock(isbn, quantity);
    await this.accounts.lowerBalance(customer, total);
    const receipt = { title, quantity, total };
    await this.events.publish(new BookSold(customer, receipt));
    return receipt;
  }
}
