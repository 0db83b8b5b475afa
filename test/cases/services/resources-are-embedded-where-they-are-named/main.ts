import {
  Component,
  ComponentScan,
  ConfigurationProperties,
  PostConstruct,
  PropertySource,
  Value,
  createContext,
} from "hairspring";
import { EmbedResources, type Resource, type ResourceLoader, type ResourceLoaderAware } from "hairspring/resources";
import { Shop } from "./shop/shop.js";
@ConfigurationProperties("site")
class Site {
  logo!: Resource;
}
@Component
class Pages implements ResourceLoaderAware {
  @Value("classpath:mail/**/*.txt") mails!: Resource[];
  @Value("classpath:/pages/index.html") index!: Resource;
  @Value("${none:classpath:named/by-default.txt}") byDefault!: Resource;
  @Value("${page}") byProperty!: Resource;
  @Value("data:,a,b") data!: Resource;
  given?: ResourceLoader;
  constructor(readonly loader: ResourceLoader) {}
  setResourceLoader(loader: ResourceLoader) {
    this.given = loader;
  }
  @PostConstruct ready() {
    console.log(this.given === this.loader);
  }
}
@ComponentScan
@PropertySource("./app.properties")
@EmbedResources("dynamic/*.txt")
class Config {}
const context = await createContext(Config);
const pages = context.get(Pages);
const { loader } = pages;
const show = async (...all: Resource[]) =>
  console.log((await Promise.all(all.map((each) => each.text()))).map((text) => text.trim()).join("|"));
await show(...pages.mails, pages.index, pages.index.relative("style.txt"), context.get(Shop).near, pages.data);
await show(
  pages.byDefault,
  pages.byProperty,
  context.get(Site).logo,
  loader.getResource("classpath:named/by-call.txt"),
);
await show(...(await loader.getResources("classpath*:mail/?.txt")));
for (const name of ["dynamic/one.txt", "pages/unused.txt", "../package.json"]) {
  console.log(
    await loader
      .getResource(`classpath:${name}`)
      .text()
      .then(
        (text) => text.trim(),
        (error) => error.code,
      ),
  );
}
