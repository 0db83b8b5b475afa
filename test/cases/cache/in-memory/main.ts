import { Service, createContext } from "hairspring";
import { CacheEvict, CachePut, Cacheable } from "hairspring/cache";

const turn = () => new Promise(setImmediate);
let loads = 0;
const show = async (label: string, result: unknown) => {
  console.log(label, JSON.stringify(await result), loads);
  loads = 0;
};

type Book = { isbn: string; cents: number };
type Part = string | number | bigint | boolean | null | undefined;
const table = new Map<string, number>();

@Service
class Prices {
  @Cacheable("prices") async of(isbn: string) {
    loads++;
    const cents = table.get(isbn);
    await turn();
    if (isbn === "bad") throw new Error("no");
    return cents;
  }
  @Cacheable("prices", { key: (book: Book) => book.isbn }) async ofBook(book: Book) {
    await turn();
    return this.of(book.isbn);
  }
  @CacheEvict("prices", { key: (isbn: string) => isbn }) async change(isbn: string, cents: number) {
    if (cents < 0) throw new Error("negative");
    table.set(isbn, cents);
  }
  @CachePut("prices", { key: (book: Book) => book.isbn }) async save(book: Book) {
    return book.cents;
  }
  @Cacheable("parts") ofParts(..._parts: Part[]) {
    return ++loads;
  }
  @Cacheable("pairs") ofPair(_first: string, _second?: string) {
    return ++loads;
  }
  @Cacheable("small", { maxEntries: 2 }) small(id: number) {
    return (loads++, id);
  }
  @Cacheable("brief", { ttlSeconds: 0.001 }) async brief() {
    return ++loads;
  }
  @Cacheable("again") async again(id: number): Promise<number> {
    await turn();
    return ++loads < 2 ? this.again(id) : id;
  }
  @Cacheable("around") async around(id: number): Promise<number> {
    await turn();
    return ++loads < 2 ? relay.around(id) : id;
  }
}

@Service
class Admin {
  @CacheEvict("prices", { allEntries: true }) @CacheEvict("small", { allEntries: true }) reset(_why: object) {}
}

const app = await createContext(Prices);
const prices = app.get(Prices);
const relay = { around: (id: number): Promise<number> => prices.around(id) };
await prices.change("a", 1);
await show("shared:", Promise.all([prices.of("a"), prices.of("a"), prices.of("none")]));
await show("hits:", Promise.all(["a", "none"].map(prices.of, prices)));
await show("one failure:", Promise.all([prices.of("bad"), prices.of("bad")].map((call) => call.catch(String))));
await show("not kept:", prices.of("bad").catch(String));
await prices.change("a", -1).catch(() => {});
await show("a failed method evicts nothing:", prices.of("a"));

await prices.change("a", 2);
const overtaken = prices.of("a");
await prices.change("a", 3);
await show("overtaken:", [await overtaken, await prices.of("a"), await prices.of("a")]);
const early = prices.of("b");
await prices.save({ isbn: "b", cents: 7 });
await show("put:", [await early, await prices.of("b")]);
await show("one method through another:", prices.ofBook({ isbn: "c", cents: 0 }).then(String));
await show("itself:", prices.again(5));
await show("itself, through another:", Promise.all([prices.around(6), prices.around(6)]));

const calls: Part[][] = [[], [undefined], [null], ["null"], [""], [0], [-0], ["0"], [0n], [false], ["a", "b"], ["a,b"]];
calls.push(["\x001:a1:b"], ["ab", ""], ["a", undefined], ["a"], [1, 2], [12], [undefined, undefined], ["\0"]);
for (const parts of [...calls, ...calls]) prices.ofParts(...parts);
await show("keys:", calls.length);
await show("left out:", [prices.ofPair("a"), prices.ofPair("a", undefined), prices.ofPair("a", "")]);
await show(
  "an object:",
  prices.of({} as string).catch((error) => error.code),
);
await show(
  "no key:",
  prices.ofBook({} as Book).catch((error) => error.code),
);
await show(
  "bounded:",
  [1, 2, 1, 3, 1, 2].map((id) => prices.small(id)),
);
await prices.brief();
await new Promise((resolve) => setTimeout(resolve, 20));
await show("expired:", prices.brief());

const child = await createContext(Admin, { parent: app });
child.get(Admin).reset({});
await show("cleared by a child:", [await prices.of("a"), prices.small(2)]);
await show("another context:", (await createContext(Prices)).get(Prices).of("a"));
