import { Configuration, ImportResource, createContext } from "hairspring";
import { Desk, Left, Part, Ticket } from "./model.js";
@Configuration
@ImportResource("classpath:config/*.xml")
class Config {}
const context = await createContext(Config, { profiles: ["dev"] });
console.log(context.get(Part).tags, context.get("premier") === context.get("eins"), context.has("template"));
console.log(context.get<Part>("late").tags, context.get<Part>("second").tags);
const [desk, left] = [context.get(Desk), context.get(Left)];
console.log(desk.next() !== desk.next(), desk.other() instanceof Ticket, left.right?.left === left);
await context.close();
