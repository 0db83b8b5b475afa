import { Bean, Component, ContextClosingEvent, ContextStartedEvent, EventListener, Lazy } from "hairspring";
import { PostConstruct, PreDestroy, createContext, createContextSync } from "hairspring";
import type { EventPublisher, HairspringError, Provider, SmartLifecycle } from "hairspring";

class Logged implements SmartLifecycle {
  start(): unknown {
    return console.log("start", this.constructor.name);
  }
  stop(): unknown {
    return console.log("stop", this.constructor.name);
  }
}

@Component
@Lazy
class Late {
  text = "still open";
}
@Component
class Server implements SmartLifecycle {
  phase = 10;
  constructor(private late: Provider<Late>) {}
  async start() {
    await null;
    console.log("listen");
  }
  async stop() {
    await null;
    console.log("drain", this.late().text);
  }
}
@Component
class Queue extends Logged {}
@Component
class Worker extends Logged {
  constructor(readonly queue: Queue) {
    super();
  }
}
@Component
@Lazy
class Warm extends Logged {
  phase = -1;
  @PostConstruct async load() {}
}
class Ping {}
@Component
class Db {
  constructor(private events: EventPublisher) {}
  @PostConstruct open() {
    return this.events.publish(new Ping());
  }
  @EventListener all(event: object) {
    console.log("heard", event.constructor.name);
  }
  @EventListener on(event: ContextStartedEvent | ContextClosingEvent) {
    console.log(event.constructor.name);
  }
  @PreDestroy shut() {
    console.log("shut");
  }
  @Bean none(): SmartLifecycle | undefined {
    return undefined;
  }
  @Bean again(queue: Queue): SmartLifecycle {
    return queue;
  }
}
await (await createContext([Server, Worker, Queue, Warm, Late, Db])).close();

console.log("-- a failed start");
@Component
class Broken extends Logged {
  phase = 1;
  override start() {
    throw new Error("no port");
  }
  @EventListener closing(_: ContextClosingEvent) {
    console.log("never");
  }
}
await createContext([Broken, Queue]).catch((error: Error) => console.log(error.message));
try {
  createContextSync([Broken, Queue]);
} catch (error) {
  console.log((error as Error).message);
}

console.log("-- bounded waits");
@Component
class Stuck extends Logged {
  phase = 1;
  stopTimeoutMs = 1;
  override stop() {
    return new Promise(() => {});
  }
}
const stuck = createContextSync([Stuck, Queue]);
console.log("made");
await stuck.close().catch(({ errors }: AggregateError) => console.log(errors[0].code, errors[0].message));
@Component
class Slow extends Logged {
  phase = 1;
  startTimeoutMs = 1;
  override start() {
    return new Promise(() => {});
  }
}
await createContext([Slow, Queue]).catch((error: HairspringError) => console.log(error.code));
