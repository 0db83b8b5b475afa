// Handlers that fit a list and are left out of it get a warning.
import { Service, createContext } from "hairspring";
interface Command {
  kind: string;
}
class Open implements Command {
  kind = "open";
}
class Shut implements Command {
  kind = "shut";
}
interface Handler<C extends Command = Command> {
  handle(command: C): string;
}
@Service
class Opener implements Handler<Open> {
  handle() {
    return "opened";
  }
}
@Service
class Shutter implements Handler<Shut> {
  handle() {
    return "shut";
  }
}
@Service
class Bus {
  constructor(handlers: Handler[]) {
    console.log(handlers.length);
  }
}
await createContext();
