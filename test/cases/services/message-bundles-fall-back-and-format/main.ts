import { Configuration, createContext } from "hairspring";
import { MessageBundles, withLocale, type MessageSource } from "hairspring/i18n";
@Configuration
@MessageBundles("./i18n/app", "classpath:i18n/lib", { defaultLocale: "de" })
class Config {}
const context = await createContext(Config);
const messages = context.get<MessageSource>();
console.log(
  messages.getMessage("title", [], "de_DE"),
  messages.getMessage("help", [], "de-DE"),
  messages.getMessage("help", [], "de"),
);
console.log(
  messages.getMessage("total", [1234.5]),
  withLocale("en", () => messages.getMessage("total", [1234.5])),
);
console.log(context.get<MessageSource>("messageSource") === messages);
for (const code of ["none", "total"]) {
  try {
    messages.getMessage(code, ["text"]);
  } catch (error: any) {
    console.log(error.code);
  }
}
