import { Component, ComponentScan, Value, createContext } from "hairspring";
import { EmbedResources, type Resource, type ResourceLoader } from "hairspring/resources";
@Component
class Mail {
  @Value("classpath:mail/welcom.txt") typo!: Resource;
  @Value("classpath:mail/../../package.json") climbs!: Resource;
  @Value("classpath:mail/*.txt") pattern!: Resource;
  @Value("ftp://files.example/a.txt") scheme!: Resource;
  @Value("${page:classpath:none.txt}") byDefault!: Resource;
  constructor(loader: ResourceLoader) {
    loader.getResource("classpath:none.txt");
  }
}
@ComponentScan
@EmbedResources("classpath:mail/*.html", "file:/etc/*")
class Config {}
await createContext(Config);
