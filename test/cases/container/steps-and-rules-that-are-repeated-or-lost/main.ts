import { Bean, Component, ConditionalOnProperty, Configuration, PreDestroy } from "hairspring";
import { annotation, createContext, type AnnotatedMethod, type SmartLifecycle } from "hairspring";
import { EnableTransactionManagement } from "hairspring/tx";

const Job = annotation<string>();

class Server implements SmartLifecycle {
  start() {
    console.log("start");
  }
  @PreDestroy stop() {
    console.log("stop");
  }
}

interface Worker {
  run(): void;
}
class Poller implements Worker, SmartLifecycle {
  @Job("poll") run() {}
  start() {}
  stop() {}
}
const workers = new Map<string, Worker>([["poller", new Poller()]]);

@Configuration
class Config {
  @Bean({ initMethod: "start" }) server() {
    return new Server();
  }
  @Bean worker(): Worker {
    return workers.get("poller")!;
  }
}

@Configuration
@ConditionalOnProperty("database")
@EnableTransactionManagement({ order: 1 })
class Database {}

@Component
class Queue {
  constructor(jobs: AnnotatedMethod<typeof Job>[]) {
    console.log(jobs.length, "jobs");
  }
}

await (await createContext([Config, Database, Queue])).close();
