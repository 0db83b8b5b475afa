import {
  Bean,
  ConfigurationProperties,
  Import,
  PropertySource,
  Value,
  createContext,
  type ApplicationContext,
} from "hairspring";
import { MessageBundles, StaticMessageSource, type MessageSource } from "hairspring/i18n";
import { Min, Validated, constraint, type Valid } from "hairspring/validation";
class Words {
  isValid(word: string) {
    return word !== "no";
  }
}
const Allowed = constraint(Words, "is not allowed");
class Note {
  @Allowed word = "no";
  @Min(1) size = 0;
}
@PropertySource("./root.properties")
@Import(Words)
class Root {
  @Bean messages(): MessageSource {
    return new StaticMessageSource().addMessages({ Min: "too small" }, "");
  }
}
class Middle {}
@ConfigurationProperties("db")
class Db {
  size = 0;
  constructor(readonly words: Words) {}
}
@Validated
@Import(Db)
@MessageBundles("./messages")
class Leaf {
  @Value("${greeting}") greeting!: string;
  constructor(
    readonly db: Db,
    readonly messages: MessageSource,
  ) {}
  write(_note: Valid<Note>) {}
}
function leafOf(parent: ApplicationContext<Middle>) {
  return createContext(Leaf, { parent, properties: { name: "leaf" } });
}
const root = await createContext(Root);
const leaf = (await leafOf(await createContext(Middle, { parent: root }))).get(Leaf);
console.log(leaf.greeting, leaf.db.size, leaf.db.words === root.get(Words), leaf.messages.getMessage("own"));
try {
  leaf.write(new Note());
} catch (error: any) {
  console.log(error.message);
}
