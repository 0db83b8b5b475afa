import type { BookController } from "./shop/book-controller.js";

export async function runDemo(shop: BookController): Promise<void> {
  console.log(await shop.status("alice"));

  console.log("\nalice buys two copies of Emma:");
  console.log(await shop.buy("alice", "1001", 2));
  console.log(await shop.status("alice"));

  console.log("\nalice buys Ulysses, which she can no longer afford:");
  console.log(await shop.buy("alice", "1002", 1));
  console.log(await shop.status("alice"));
}
