import { Configuration, createContext } from "hairspring";
import { MessageBundles, type MessageSource } from "hairspring/i18n";
@Configuration
@MessageBundles("./messages")
class Config {
  constructor(readonly messages: MessageSource) {}
  never() {
    return [this.messages.getMessage("helo"), this.messages.getMessage("german")];
  }
}
const { messages } = (await createContext(Config)).get(Config);
console.log(messages.getMessage("hello"), messages.getMessage("none", [], "en", "a default"));
