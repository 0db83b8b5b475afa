import { Lazy, PropertySource, Value, createContext } from "hairspring";
import type { Resource, ResourceLoader } from "hairspring/resources";
@Lazy
class Dead {
  @Value("classpath:dead.txt") file!: Resource;
}
@PropertySource("./app.properties")
class Config {
  @Value("${site.url}") url!: URL;
  @Value("${site.page}") page!: Resource;
  constructor(readonly loader: ResourceLoader) {}
}
const properties = { "site.url": "https://${host}/", "site.page": "classpath:page.txt" };
const { url, page, loader } = (await createContext([Config, Dead], { properties })).get(Config);
console.log(url.host, (await page.text()).trim());
console.log(
  await loader.getResource("classpath:none.txt").exists(),
  await loader.getResource("classpath:app.properties").exists(),
);
