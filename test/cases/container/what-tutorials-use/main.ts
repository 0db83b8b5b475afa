import { Autowired, ByName, Component, Scope, createContext } from "hairspring";
import type { BeanFactory, BeanFactoryAware, Provider, Value } from "hairspring";
import { bytesResource, fileResource, httpResource, isReadable, streamResource } from "hairspring/resources";
import type { Resource } from "hairspring/resources";

interface Pen {
  ink: string;
}
@Component
class Red implements Pen {
  ink = "red";
}
@Component
class Blue implements Pen {
  ink = "blue";
}

@Component
@Scope("application")
class Visits {
  count = 0;
}

@Component
class Desk implements BeanFactoryAware {
  @ByName({ type: Blue }) red!: Pen;
  @ByName({ name: "red" }) named!: Pen;
  @ByName({ type: Red }) later!: Provider<Pen>;
  @Autowired visits!: Visits;
  factory!: BeanFactory;

  constructor(
    readonly fixed: Value<Intl.Locale, "de_CH">,
    readonly set: Value<Intl.Locale[], "${locales}">,
    readonly inline: Value<Resource, "data:,hi">,
  ) {}

  setBeanFactory(factory: BeanFactory) {
    this.factory = factory;
  }
}

class Banner {
  text = "hello";
}

const context = await createContext([Red, Blue, Visits, Desk], { properties: { locales: "zh_CN, fr" } });
const desk = context.get(Desk);
console.log(desk.red.ink, desk.named.ink, desk.later().ink);
console.log(desk.factory.get(Visits) === desk.visits);
console.log(desk.fixed.region, desk.set.map(({ language }) => language).join());

context.register("banner", () => new Banner());
console.log(context.get(Banner, "banner").text, (await context.getAsync(Banner, "banner")).text);
try {
  context.get(Red, "banner");
} catch (error) {
  console.log((error as { code: string }).code);
}

const file = fileResource("package.json");
console.log(file.url?.protocol, file.filePath !== "package.json" && file.filePath?.endsWith("package.json"));
console.log(desk.inline.url?.href, httpResource("http://127.0.0.1/a?b").url?.search, bytesResource("x").url);
const once = streamResource(bytesResource("x").stream());
console.log(await isReadable(file), await isReadable(fileResource("src")), await isReadable(once));
console.log(await once.text(), await isReadable(once));
