// A supplied constant matches the alias of its own typeof.
import { Service, createContext } from "hairspring";
const settings = { port: 8080 };
type Settings = typeof settings;
@Service
class Server {
  constructor(given: Settings) {
    console.log(given.port);
  }
}
await createContext([Server], { beans: { settings } });
