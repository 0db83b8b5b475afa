import { Service } from "hairspring";
import { Tracked } from "./activity.js";

@Service
export class Cart {
  items: { title: string; price: number }[] = [];

  @Tracked("activity.added")
  add(title: string, price: number): void {
    this.items.push({ title, price });
  }

  @Tracked("activity.emptied")
  empty(): void {
    this.items = [];
  }
}
