import { Bean, Configuration, Service, annotation, createContext } from "hairspring";
import { CacheEvict, CachePut, Cacheable } from "hairspring/cache";
import { ConcurrencyLimit, Retryable } from "hairspring/resilience";
import { Async } from "hairspring/schedule";

let loads = 0;
const byId = ({ id }: { id: number }) => id;
const CachedById = annotation(Cacheable("rates", { key: byId }));

abstract class Base<T> {
  @Cacheable("items") async find(id: number): Promise<T> {
    return `${id}/${++loads}` as T;
  }
  @CacheEvict("items") async change(_id: number) {}
  @CachePut("items") async save(id: number) {
    return `saved ${id}` as T;
  }
}

@Service
class Items extends Base<string> {
  override async find(id: number) {
    return `<${await super.find(id)}>`;
  }
  override async save(id: number) {
    return `<${await super.save(id)}>`;
  }
  saveRaw(id: number) {
    return super.save(id);
  }
  raw(id: number) {
    return super.find(id);
  }
  @CacheEvict("rates") override async change(id: number) {
    await super.change(id);
  }
  @CacheEvict("rates", { allEntries: true }) async changeBoth(id: number) {
    await super.change(id);
  }
}

interface Rates {
  of(currency: { id: number }): Promise<number>;
}

class RemoteRates implements Rates {
  @CachedById @Retryable({ delayMs: 0 }) async of(_currency: { id: number }) {
    if (++loads === 3) throw new Error("busy");
    return loads;
  }
}

@Configuration
class Config {
  @Bean rates(): Rates {
    return new RemoteRates();
  }
}

@Service
@ConcurrencyLimit(1)
class Mail {
  async sendAll() {
    void this.send("a");
    void this.send("b");
    await new Promise((resolve) => setTimeout(resolve, 5));
    console.log("queued");
  }
  @Async async send(to: string) {
    console.log("sent", to);
  }
}

const app = await createContext();
const [items, rates] = [app.get(Items), app.get<Rates>()];
const show = async () => console.log(await items.find(1), await rates.of({ id: 1 }));
console.log(await items.find(1), await items.raw(1));
await show();
await show();
await items.change(1);
await show();
await items.changeBoth(1);
await show();
await items.save(1);
await show();
await items.saveRaw(1);
await show();
void app.get(Mail).sendAll();
await app.close();
