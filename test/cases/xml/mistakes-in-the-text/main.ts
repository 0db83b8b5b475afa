import { Configuration, ImportResource, createContext } from "hairspring";
export class Dao {}
@Configuration
@ImportResource("./bad/*.xml", "./bad/loop-a.xmll", "file:beans.xml", "./none/*.xml")
class Config {}
await createContext(Config);
