import { Configuration, ImportResource, createContext, type Qualified } from "hairspring";
import { School, Teacher } from "./model.js";
@Configuration
@ImportResource("./beans.xml")
class Config {
  constructor(typed: Qualified<Set<number>, "typed">, staff: Qualified<Map<string, Teacher>, "staff">) {
    console.log(typed, staff.size);
  }
}
const context = await createContext(Config, { properties: { "db.name": "test" } });
const school = context.get(School);
console.log(school.names, school.ports, school.unique, school.settings, school.url, school.size);
console.log(
  school.names === context.get("numbers"),
  school.staff.get("head") === school.byRole.head,
  school.byRole.head?.name,
);
