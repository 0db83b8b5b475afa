import {
  Bean,
  Component,
  Configuration,
  EventListener,
  PostConstruct,
  PreDestroy,
  Scope,
  createContext,
} from "hairspring";
import type { DisposableBean, EventPublisher } from "hairspring";

interface Store {
  open(): void;
}
class Disk implements Store {
  @PostConstruct open() {
    console.log("disk opened");
  }
  shut() {}
}
class Bucket implements Store {
  open() {}
  @PreDestroy shut() {
    console.log("bucket shut");
  }
}
class Buffered implements Store, DisposableBean {
  open() {}
  destroy() {
    console.log("flushed");
  }
}
const STORES = { bucket: Bucket, disk: Disk };

class Sold {}
@Component
@Scope("prototype")
class Counter {
  count = 0;
  @EventListener on(_: Sold) {
    this.count++;
  }
}
@Component
class Mailer {
  @PostConstruct connect() {
    console.log("connected");
  }
}

@Configuration
export class Config {
  @Bean chosen() {
    const Chosen = process.env["UNSET"] ? Disk : Bucket;
    return new Chosen();
  }
  @Bean listed(): Store {
    return new STORES[process.env["UNSET"] ? "bucket" : "disk"]();
  }
  @Bean promised(): Promise<Store> {
    return new Promise((resolve) => setTimeout(() => resolve(new Buffered())));
  }
  @Bean sameMailer(mailer: Mailer) {
    return new Promise<Mailer>((resolve) => resolve(mailer));
  }
  @Bean kept(counter: Counter) {
    return counter;
  }
}

const lines: string[] = [];
const { log } = console;
console.log = (line: string) => void lines.push(line);
const app = await createContext();
await app.get<EventPublisher>().publish(new Sold());
log(app.get<Counter>("kept").count);
await app.close();
log(lines.sort().join(", "));
