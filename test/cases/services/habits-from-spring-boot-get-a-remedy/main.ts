import { PropertySource, createContext } from "hairspring";
import { MessageBundles, type MessageSource } from "hairspring/i18n";
@PropertySource("./app.yaml")
class Documents {}
await createContext(Documents);
@MessageBundles("./messages.properties")
class Extension {}
await createContext(Extension);
class Greeter {
  constructor(readonly messages: MessageSource) {}
}
await createContext(Greeter);
