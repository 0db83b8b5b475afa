import { PreDestroy, Scope, Service, createContext, type SmartLifecycle } from "hairspring";
import { ConcurrencyLimit } from "hairspring/resilience";

const turn = () => new Promise(setImmediate);
const log: string[] = [];
const show = async (label: string, ...calls: Promise<unknown>[]) => {
  await Promise.allSettled(calls);
  console.log(label, log.splice(0).join(" "));
};

async function work(name: string) {
  log.push(`+${name}`);
  await turn();
  log.push(`-${name}`);
  if (name === "bad") throw new Error(name);
}

@Service
@Scope("prototype")
@ConcurrencyLimit(1)
class Printer {
  later: Promise<unknown> | undefined;
  print(name: string) {
    return work(name);
  }
  async both(name: string) {
    await turn();
    await this.print(`${name}1`);
    await this.print(`${name}2`);
  }
  async leave(start: Promise<unknown>) {
    this.later = start.then(() => this.print("left"));
  }
  @ConcurrencyLimit(2) scan = (name: string) => work(name);
  @ConcurrencyLimit(-1) free(name: string) {
    return work(name);
  }
  async hold(until: Promise<unknown>) {
    await until;
  }
}

@Service
@ConcurrencyLimit(1)
class Stuck {
  async hold() {
    await new Promise(() => {});
  }
  @PreDestroy async end() {
    console.log("a destroy method needs no place");
  }
}

@Service
class Server implements SmartLifecycle {
  requests: Promise<unknown>[] = [];
  start() {}
  async stop() {
    await show("while phases stop:", ...this.requests);
  }
}

const app = await createContext();
const [one, other] = [app.get(Printer), app.get(Printer)];
await show("in order:", one.print("a"), one.print("bad"), one.print("c"));
await show("re-entrant, and shared by the class:", one.both("a"), one.print("b"));
await show("each instance:", one.print("a"), other.print("b"));
await show("a method's own:", one.scan("a"), one.scan("b"), one.scan("c"));
await show("no limit:", one.free("a"), one.free("b"));
await one.leave(turn());
await show("work left behind waits:", one.both("a"), one.later!);

void app.get(Stuck).hold();
void other.hold(new Promise(() => {}));
const refused = other.print("never").catch((error) => error.code);
app.get(Server).requests.push(one.print("a"), one.print("b"));
await app.close();
console.log(await refused);
