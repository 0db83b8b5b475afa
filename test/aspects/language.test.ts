// How TypeScript's own forms are written in a pointcut.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { build } from "../support/build.js";
import { callingAll, heard, probe } from "./support.js";

const types = `export class Order { id = 1 }
export class RushOrder extends Order { rush = true }
export interface Store<T> { put(value: T): void }
export enum Size { Small, Large }
export type Id = string;
export type Key = string | number;
export type Handler = (order: Order) => void;`;

const shop = `import { Service, annotation } from "hairspring";
import { Order, RushOrder, Size, type Handler, type Id, type Key, type Store } from "./types.js";
export const Timed = annotation();
export const Watched = annotation(Timed);
@Service("front") export class Shop implements Store<Order> {
  put(value: Order) {}
  async load(id: Id) { return new Order(); }
  rush(): Promise<RushOrder> { return Promise.resolve(new RushOrder()); }
  async all(): Promise<Order[]> { return []; }
  find(key: Key): Order | undefined { return undefined; }
  list(limit?: number): readonly Order[] { return []; }
  index(): Map<string, Order> { return new Map(); }
  tag(...tags: string[]) { return "tagged" as const; }
  @Timed size(size: Size, open = true) { return open; }
  @Watched on(handler: Handler) {}
  pick(value: string): string;
  pick(value: number): number;
  pick(value: unknown): unknown { return value; }
  protected größe(): bigint { return 1n; }
}`;

const ALL = "all find größe index list load on pick put rush size tag";
const EXPECTED: Record<string, string> = {
  "execution(Promise<Order> *(..))": "load",
  "execution(Promise<Order+> *(..))": "load rush",
  "execution(Promise<Order[]> *(..))": "all",
  "execution(Promise<Array<Order>> *(..))": "all",
  "execution(Promise *(..))": "all load rush",
  "execution(Promise<*> *(..))": "all load rush",
  "execution(Promise<!Order> *(..))": "all rush",
  "execution(async * *(..))": "all load rush",
  "execution(public !async * *i*(..))": "find index list pick size",
  "execution(Order | undefined *(..))": "find",
  "execution(undefined | Order *(..))": "find",
  "execution(Order *(..))": "",
  "execution(* *(string | number))": "find",
  "execution(* *(string || number))": "list load pick",
  "execution(* *(Key))": "find",
  "execution(* *(Id))": "load pick",
  "execution(Order[] *(..))": "list",
  "execution(Map<string, *> *(..))": "index",
  "execution(string *(..))": "pick tag",
  "execution(* *(string...))": "tag",
  "execution(* *(number | undefined))": "list",
  "execution(boolean *(Size, boolean))": "size",
  "execution(* *(Handler))": "on",
  "execution(number pick(number))": "pick",
  "execution(number pick(string))": "",
  "execution(bigint grö*())": "größe",
  "execution(* Store.*(..))": "put",
  "execution(* Store<Order>.*(..))": "put",
  "execution(* Store<string>.*(..))": "",
  "execution(* *(web-shop.2nd.Order))": "put",
  "within(Store+)": ALL,
  "within(web-shop..*)": ALL,
  "within(web-*.*.Shop)": ALL,
  "within(web-shop.*)": "",
  "within(*..Shop)": ALL,
  "@within(Service)": ALL,
  "@annotation(Timed)": "on size",
  "@annotation(web-shop.2nd.Watched)": "on",
  "execution(@Timed void *(..))": "on",
  "bean(fr*t)": ALL,
  "bean(shop)": "",
  "bean(front) and not execution(public * *(..))": "größe",
};

test("each form matches what it says", async () => {
  const expressions = Object.keys(EXPECTED);
  const imports = [
    'import { Service } from "hairspring";',
    'import { Timed } from "./web-shop/2nd/shop.js";',
    'import type { Handler, Id, Key, Order, Size, Store } from "./web-shop/2nd/types.js";',
  ];
  const built = build({
    "web-shop/2nd/types.ts": types,
    "web-shop/2nd/shop.ts": shop,
    "aspect.ts": probe(expressions, imports.join(" ")),
    "main.ts": callingAll('import { Shop } from "./web-shop/2nd/shop.js";', ["Shop"]),
  });
  const methods = heard(await built.stdout(), expressions.length);
  const names = (index: number) => methods[index].join(" ").replaceAll("web-shop.2nd.Shop.", "");
  assert.equal(Object.fromEntries(expressions.map((text, index) => [text, names(index)])), EXPECTED);
});

test.run();
