import {
  ConfigurationProperties,
  PropertySource,
  Value,
  createContext,
  type DataSize,
  type Duration,
} from "hairspring";
import { Max, bind } from "hairspring/validation";
const MINUTE: Duration = 60_000;
type Timeout = Duration;
@PropertySource("./app.yaml")
@ConfigurationProperties("app")
class App {
  readTimeout: Duration = 5000;
  @Max(30_000) idle?: Timeout;
  upload!: DataSize;
  inferred = MINUTE;
  pauses: Duration[] = [];
  limits: Record<string, DataSize> = {};
  retry: Duration | "never" = "never";
  @Value("1h") fixed!: Duration;
  @Value("${app.buffer:2KB}") buffer!: DataSize;
}
const app = (await createContext(App)).get(App);
console.log(JSON.stringify(app), app.readTimeout + 1);
await createContext(App, { properties: { "app.upload": "10 megs" } }).catch((error) =>
  console.log(error.message.split("\n  ")[1]),
);
class Form {
  wait!: Duration;
}
console.log(bind(Form, { wait: 5 }).orThrow().wait);
