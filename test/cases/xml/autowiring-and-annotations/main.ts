import { Configuration, ImportResource, createContext } from "hairspring";
import { Tuned } from "./app/extra/extra.js";
import { ByConstructor, ByName, ByType } from "./app/model.js";
@Configuration
@ImportResource("./beans.xml")
class Config {}
const context = await createContext(Config);
console.log(JSON.stringify(context.get(ByName)));
console.log(JSON.stringify(context.get(ByType)));
console.log(JSON.stringify(context.get(ByConstructor)));
console.log(
  ["plain", "page", "legacyService", "app.Mailer#0"].map((name) => context.has(name)),
  context.get(Tuned).level,
);
