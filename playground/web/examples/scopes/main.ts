import { createContext } from "hairspring";
import { Counter, Visitor } from "./beans.js";

const context = await createContext();
const counter = context.get(Counter);

for (const name of ["Ada", "Grace"]) {
  await using request = context.openScope("request", {
    visitor: new Visitor(name),
  });
  request.run(() => {
    counter.order("tea");
    counter.order("cake");
  });
}
