import { Repository } from "hairspring";
import type { Order, Repo, User } from "../ports.js";
@Repository
class Users implements Repo<User> {
  describe() {
    return "users";
  }
}
abstract class Table<T> implements Repo<T> {
  abstract describe(): string;
}
@Repository()
export default class extends Table<Order> {
  describe() {
    return "orders";
  }
}
