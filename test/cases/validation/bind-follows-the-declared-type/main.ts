import {
  Future,
  FutureOrPresent,
  Min,
  NotBlank,
  Past,
  PastOrPresent,
  bind,
  type BindingResult,
  type Checked,
} from "hairspring/validation";

function show({ violations, target }: BindingResult<unknown>) {
  const mapped = JSON.stringify(target, (_, value) =>
    value instanceof Map || value instanceof Set ? [...value] : value,
  );
  console.log(violations.length > 0 ? violations.map(({ path, code }) => `${path}:${code}`).join() : mapped);
}
const query = (text: string) => new URLSearchParams(text);

console.log("-- a patch");
class Patch {
  name?: string;
  city?: string;
  private revision?: number;
  constructor(public zip?: string) {}
}
console.log(Object.keys(bind(Patch, { city: "Paris" }).orThrow()));
show(bind(Patch, { name: null }));

console.log("-- index signatures");
interface Labels {
  kind: string;
  [key: `x-${string}`]: number;
}
class Event {
  data?: { type: string; [key: string]: string };
  labels?: Labels;
  scores?: { [rank: number]: boolean };
  both?: { id: string } & Record<string, string>;
}
show(
  bind(Event, JSON.parse('{ "data": { "type": "click", "button": "left", "__proto__": "x", "constructor": "y" } }')),
);
show(bind(Event, { data: { type: "click", button: 1 } }));
show(bind(Event, { labels: { kind: "a", "x-size": 2, other: true }, scores: { 1: true }, both: { id: "a", b: "c" } }));
show(bind(Event, { scores: { first: true }, both: { b: "c" } }));

console.log("-- records over literals");
enum Size {
  Small = "s",
  Large = "l",
}
class Product {
  title?: Record<"en" | "de", string>;
  notes?: Partial<Record<"en" | "de", string>>;
  stock?: Record<Size, number | undefined>;
  size?: Size.Small;
}
show(bind(Product, { title: { en: "Book" }, notes: { en: "New" }, stock: { s: 1 }, size: "l" }));

console.log("-- template literals");
class Link {
  id?: `user_${number}`;
  path?: `/${string}/${string}` | "home";
  code?: Uppercase<string>;
}
show(bind(Link, { id: "user_7", path: "/a/b", code: "AB" }));
show(bind(Link, { id: "user_x", path: "/a", code: "Ab" }));

console.log("-- tuples");
class Route {
  stops?: [string, ...Checked<number, { min: 1 }>[], boolean];
  point?: [x: number, y?: number];
}
show(bind(Route, { stops: ["a", 1, 2, true], point: [1] }));
show(bind(Route, { stops: ["a", "b", true], point: [1, 2, 3] }));
show(bind(Route, { stops: ["a"] }));
show(bind(Route, { stops: ["a", 1, 0, true] }));

console.log("-- forms");
class Search {
  ids?: number[];
  sorts?: Set<"name" | "date">;
  tags?: string[];
  quantity?: Record<string, number>;
  byId?: Map<number, string>;
  active?: boolean;
  extra?: unknown;
}
show(bind(Search, query("ids=1,2&ids=3&sorts=name,date&tags=a,b")));
show(bind(Search, query("quantity[7]=2&quantity[1001]=1&quantity[x]=3&byId[2]=b")));
show(bind(Search, query("active=false&active=on")));
show(bind(Search, query("active=true&active=false")));
show(bind(Search, query("active=false")));
show(bind(Search, query(`ids[1]=2&ids[0]=1&ref=mail&ref.id=7&list[999999]=1&${"a.".repeat(300)}a=1`)));
show(bind(Search, query("ids[999999]=1&tags=a&tags.b=c&extra.a=1&extra.a.b=2")));
show(bind(Search, { ids: "1,2" }));

console.log("-- dates");
class Visit {
  at?: Date;
  @PastOrPresent from?: Date;
  @FutureOrPresent until?: Date;
  @Past before?: Date;
  @Future after?: Date;
}
show(bind(Visit, { at: "2024-03-04 10:00:00.000+0100" }));
Date.now = () => new Date(2030, 0, 6, 12).getTime();
show(bind(Visit, { from: "2030-01-06", until: "2030-01-06", before: "2030-01-06", after: "2030-01-06" }));
show(bind(Visit, { from: "2030-01-07", until: "2030-01-05", before: "2030-01-05", after: "2030-01-07" }));

console.log("-- constraints that no input reaches");
class Account {
  @NotBlank readonly role = "guest";
  @Min(0) private _age = 0;
  set age(value: number) {
    this._age = value;
  }
}
show(bind(Account, { age: -1 }));
