import { Service, createContext } from "hairspring";
import type { Book, Notifier, Store, User } from "./ports.js";

@Service
class Library {
  // No tokens: Store<User> and Store<Book> are different beans,
  // and Notifier[] is every bean that implements Notifier.
  constructor(
    private users: Store<User>,
    private books: Store<Book>,
    private notifiers: Notifier[],
  ) {}

  lend(userId: number, bookId: number) {
    const user = this.users.find(userId);
    const book = this.books.find(bookId);
    for (const notifier of this.notifiers) {
      notifier.send(user, `"${book.title}" is ready for you`);
    }
  }
}

// Scans this folder at build time.
const context = await createContext();
context.get(Library).lend(1, 7);
await context.close();
