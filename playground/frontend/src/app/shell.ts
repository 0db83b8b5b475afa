import { Component } from "hairspring";
import { element } from "../dom.js";
import type { Activity } from "./activity.js";
import type { Cart } from "./cart.js";
import type { Texts } from "./texts.js";

export interface Page {
  render(): Node[];
}

export interface OpenRoute {
  page: Page;
  close?(): Promise<void>;
}

type Routes = Record<string, () => Promise<OpenRoute>>;

/** The frame around the pages, and a router as small as can be. */
@Component
export class Shell {
  private current: OpenRoute | undefined;
  private navigations = 0;

  constructor(
    private readonly texts: Texts,
    private readonly cart: Cart,
    private readonly activity: Activity,
  ) {}

  start(routes: Routes): void {
    addEventListener("hashchange", () => this.navigate(routes));
    // All state changes by a button, so drawing again after each keeps the page current.
    addEventListener("click", ({ target }) => target instanceof HTMLButtonElement && this.render());
    void this.navigate(routes);
  }

  private async navigate(routes: Routes): Promise<void> {
    const navigation = ++this.navigations;
    const opened = await (routes[location.hash] ?? routes["#/"])();
    // The visitor may have moved on while the route was loading.
    if (navigation !== this.navigations) return opened.close?.();
    const left = this.current;
    this.current = opened;
    await left?.close?.();
    this.render();
  }

  private render(): void {
    const { texts, cart, activity } = this;
    const entries = activity.entries.map(({ code, args }) => element("li", {}, texts.get(code, ...args)));
    document.documentElement.lang = texts.locale;
    document.body.replaceChildren(
      element(
        "nav",
        {},
        element("a", { href: "#/" }, texts.get("books")),
        element("a", { href: "#/basket" }, texts.get("basket.link", cart.items.length)),
        element("button", { onclick: () => texts.switchLanguage() }, texts.get("other-language")),
      ),
      element("main", {}, ...(this.current?.page.render() ?? [])),
      element("aside", {}, element("h2", {}, texts.get("activity")), element("ol", {}, ...entries)),
    );
  }
}
