import { ImportResource, createContext } from "hairspring";
import type { DataSource } from "hairspring/sql";
import { sqlite } from "hairspring/sql/sqlite";
export class Sources {
  static open(): DataSource {
    return sqlite(() => {
      throw new Error("never opened");
    });
  }
}
export class Employee {
  dept?: { name: string };
}
@ImportResource("./beans.xml")
class Config {}
await createContext(Config).catch((error) => console.log(error.code, error.message));
