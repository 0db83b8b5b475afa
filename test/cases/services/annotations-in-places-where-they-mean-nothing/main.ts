import { Bean, ConfigurationProperties, PropertySource, Value, createContext } from "hairspring";
import { MessageBundles } from "hairspring/i18n";
import { EmbedResources } from "hairspring/resources";
class Config {
  @PropertySource("file:a.env") a() {}
  @MessageBundles("file:b") b = 1;
  @EmbedResources("c/*") c() {}
  @ConfigurationProperties("d") d() {
    return {};
  }
  @Value("${e}") static e = "";
  @Bean @ConfigurationProperties("f") f() {
    return "text";
  }
  @Value("${g}") g!: Value<string, "${other}">;
}
await createContext(Config);
