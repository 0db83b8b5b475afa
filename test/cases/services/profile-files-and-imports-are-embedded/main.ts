import { ConfigurationProperties, PropertySource, createContext } from "hairspring";
@PropertySource("./application.yaml", { profiles: true })
@ConfigurationProperties("app")
class App {
  name = "";
  db = "";
  pool = 0;
  region = "";
}
const lists: ("eu" | "us")[][] = [[], ["eu"], ["eu", "us"], ["us", "eu"]];
for (const profiles of lists) console.log(Object.values((await createContext(App, { profiles })).get(App)).join(" "));
