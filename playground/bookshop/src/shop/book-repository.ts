import { Repository } from "hairspring";
import type { SqlTemplate } from "hairspring/sql";
import { Refusal, type Book } from "./model.js";

export interface BookRepository {
  findAll(): Promise<Book[]>;
  find(isbn: string): Promise<Book>;
  lowerStock(isbn: string, quantity: number): Promise<void>;
}

@Repository
export class SqlBookRepository implements BookRepository {
  constructor(private readonly sql: SqlTemplate) {}

  findAll(): Promise<Book[]> {
    return this.sql.query<Book>("SELECT isbn, title, price, stock FROM book ORDER BY title");
  }

  async find(isbn: string): Promise<Book> {
    const [book] = await this.sql.query<Book>("SELECT isbn, title, price, stock FROM book WHERE isbn = ?", [isbn]);
    if (!book) throw new Refusal("unknown-book", isbn);
    return book;
  }

  async lowerStock(isbn: string, quantity: number): Promise<void> {
    // One statement checks and lowers, so that two buyers cannot both get the last copy.
    const statement = "UPDATE book SET stock = stock - ? WHERE isbn = ? AND stock >= ?";
    if ((await this.sql.update(statement, [quantity, isbn, quantity])) === 0) throw new Refusal("out-of-stock", isbn);
  }
}
