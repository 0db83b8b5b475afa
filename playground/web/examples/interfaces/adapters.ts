import { Component, Order, Repository } from "hairspring";
import type { Book, Notifier, Store, User } from "./ports.js";

@Repository
export class UserStore implements Store<User> {
  find(id: number) {
    return { id, name: "Ada" };
  }
}

@Repository
export class BookStore implements Store<Book> {
  find(id: number) {
    return { id, title: "Longitude" };
  }
}

@Component
export class Sms implements Notifier {
  send(user: User, text: string) {
    console.log(`SMS to ${user.name}: ${text}`);
  }
}

@Component
@Order(1)
export class Mail implements Notifier {
  send(user: User, text: string) {
    console.log(`Mail to ${user.name}: ${text}`);
  }
}
