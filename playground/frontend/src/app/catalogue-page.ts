import { Component } from "hairspring";
import { element } from "../dom.js";
import type { Cart } from "./cart.js";
import type { Page } from "./shell.js";
import type { Texts } from "./texts.js";

const BOOKS = [
  { title: "Emma", price: 12.5 },
  { title: "Ulysses", price: 30 },
];

@Component
export class CataloguePage implements Page {
  constructor(
    private readonly cart: Cart,
    private readonly texts: Texts,
  ) {}

  render(): Node[] {
    const { cart, texts } = this;
    const rows = BOOKS.map(({ title, price }) => {
      const add = element("button", { onclick: () => cart.add(title, price) }, texts.get("add", title));
      return element("li", {}, texts.get("line", title, price), add);
    });
    return [element("h1", {}, texts.get("books")), element("ul", {}, ...rows)];
  }
}
