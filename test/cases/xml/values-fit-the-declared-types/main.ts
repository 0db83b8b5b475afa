import { Configuration, ImportResource, createContext } from "hairspring";
@Configuration
@ImportResource("./beans.xml")
class Config {}
await createContext(Config);
