import { Component, ComponentScan, Configuration, createContext, type Value } from "hairspring";
import { MessageBundles, type MessageSource } from "hairspring/i18n";
import type { Resource } from "hairspring/resources";
@Component
class Mail {
  constructor(
    readonly body: Value<Resource, "classpath:mail/welcome.txt">,
    readonly messages: MessageSource,
  ) {}
}
@Configuration
@ComponentScan
@MessageBundles("./i18n/messages")
class Config {}
const { body, messages } = (await createContext(Config)).get(Mail);
console.log(body.filename, (await body.text()).trim());
console.log(
  messages.getMessage("hello", ["A"], "zh-CN"),
  messages.getMessage("bye", [], "zh_CN"),
  messages.getMessage("x", [], "en", "?"),
);
