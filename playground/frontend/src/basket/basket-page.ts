import { Component, PreDestroy } from "hairspring";
import type { Activity } from "../app/activity.js";
import type { Cart } from "../app/cart.js";
import type { Page } from "../app/shell.js";
import type { Texts } from "../app/texts.js";
import { element } from "../dom.js";

/** Lives as long as the route is open. All three dependencies come from the parent context. */
@Component
export class BasketPage implements Page {
  constructor(
    private readonly cart: Cart,
    private readonly texts: Texts,
    private readonly activity: Activity,
  ) {}

  render(): Node[] {
    const { cart, texts } = this;
    const total = cart.items.reduce((sum, { price }) => sum + price, 0);
    return [
      element("h1", {}, texts.get("basket")),
      element("ul", {}, ...cart.items.map(({ title, price }) => element("li", {}, texts.get("line", title, price)))),
      element("p", {}, texts.get("basket.total", cart.items.length, total)),
      element("button", { onclick: () => cart.empty() }, texts.get("basket.empty")),
    ];
  }

  @PreDestroy
  leave(): void {
    this.activity.entries.push({ code: "activity.left", args: [] });
  }
}
