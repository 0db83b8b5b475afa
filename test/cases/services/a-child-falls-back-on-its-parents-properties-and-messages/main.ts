import { Configuration, PropertySource, Value, createContext } from "hairspring";
import { MessageBundles, type MessageSource } from "hairspring/i18n";
@Configuration
@PropertySource("./parent.properties")
@MessageBundles("./parent-messages")
class Parent {}
@Configuration
@PropertySource("./child.properties")
@MessageBundles("./child-messages")
class Child {
  @Value("${a} ${b} ${c}") text!: string;
  constructor(readonly messages: MessageSource) {}
}
const parent = await createContext(Parent, { properties: { a: "parent-option", b: "parent-option" } });
const { text, messages } = (await createContext(Child, { parent })).get(Child);
console.log(text);
console.log(messages.getMessage("hello"), "/", messages.getMessage("bye"));
