import { ConfigurationProperties, PropertySource, Value, createContext } from "hairspring";
import type { Resource } from "hairspring/resources";
delete process.env["PORT"];
@PropertySource("./app.env")
@PropertySource("./app.properties")
@ConfigurationProperties("app")
class App {
  @Value("${port}") port!: number;
  host = "";
  user = "";
  region = "";
  kept = "";
  offset = 0;
  logo!: Resource;
}
const { logo, ...rest } = (await createContext(App)).get(App);
console.log(JSON.stringify(rest), (await logo.text()).trim());
