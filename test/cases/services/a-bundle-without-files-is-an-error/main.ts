import { createContext } from "hairspring";
import { MessageBundles } from "hairspring/i18n";
@MessageBundles("./i18n/message", "./i18n/messages.properties")
@MessageBundles("./i18n/messages", { defaultLocale: "German", cacheSeconds: 5 })
class Config {}
await createContext(Config);
