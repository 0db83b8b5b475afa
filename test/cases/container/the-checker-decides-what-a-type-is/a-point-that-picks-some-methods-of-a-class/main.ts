// A point that picks some methods of a class gets the bean of that class.
import { Service, createContext } from "hairspring";
@Service
class Metrics {
  count() {
    return "counted";
  }
  flush() {}
}
@Service
class Cart {
  constructor(metrics?: Pick<Metrics, "count">) {
    console.log(metrics?.count());
  }
}
await createContext();
