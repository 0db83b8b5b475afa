import { ImportResource, createContext } from "hairspring";
export class Mailer {
  headers: Record<string, string> = {};
}
@ImportResource("./beans.xml")
class Config {}
await createContext(Config);
@ImportResource("./local.xml")
class Local {}
await createContext(Local);
