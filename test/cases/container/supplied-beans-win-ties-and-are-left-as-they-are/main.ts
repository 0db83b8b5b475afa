import { PostConstruct, PreDestroy, createContext } from "hairspring";
interface Clock {
  now(): number;
}
class Real implements Clock {
  now() {
    return 1;
  }
}
class Fixed implements Clock {
  now() {
    return 2;
  }
  @PostConstruct start() {
    console.log("started");
  }
  @PreDestroy stop() {
    console.log("stopped");
  }
}
interface Random {
  next(): number;
}
class Use {
  constructor(clock: Clock, port: number, random: Random) {
    console.log(clock.now(), port, random.next());
  }
}
await (
  await createContext([Real, Use], { beans: { fixed: new Fixed(), port: 80, random: { next: () => 4 } } })
).close();
