import { Service, createContext } from "hairspring";
import { CacheEvict, CachePut, Cacheable } from "hairspring/cache";
import type { TransactionManager } from "hairspring/tx";

enum Format {
  Paper,
}

@Service
class Wrong {
  @Cacheable("fine") async fine<T extends string>(_id: T, _format: Format, _brand?: string & { brand: 1 }) {}
  @Cacheable("a") async byObject(_query: { text: string }, _days: Date[]) {}
  @Cacheable("b") async byAnything(_id: unknown) {}
  @Cacheable("c", { ttlSeconds: 0 }) async instant() {}
  @Cacheable("d") @CacheEvict("a", { allEntries: true }) async both() {}
  @Cacheable("e") maybe(): Promise<number> | number {
    return 1;
  }
  @Cacheable("prices") async price(_isbn: string) {
    return 1;
  }
  @CachePut("prices") async rename(isbn: string) {
    return isbn;
  }
  @CacheEvict("prices") async change(_isbn: string, _cents: number) {}
  @CacheEvict("price") async drop(_isbn: string) {}
}

@Service
@Cacheable("class")
class Manager implements TransactionManager {
  run<R>(first: unknown, second?: () => Promise<R>): Promise<R> {
    return (second ?? (first as () => Promise<R>))();
  }
}

await createContext([Wrong, Manager]);
