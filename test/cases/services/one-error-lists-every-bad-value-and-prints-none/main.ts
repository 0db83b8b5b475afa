import {
  Component,
  ConfigurationProperties,
  PropertySource,
  Scope,
  Value,
  createContext,
  createContextSync,
} from "hairspring";
@Component
class Early {
  constructor() {
    console.log("built");
  }
}
@ConfigurationProperties("db")
class Db {
  poolSize = 1;
  url!: URL;
}
@Scope("prototype")
@PropertySource("./app.properties")
class Later {
  @Value("${mode}") mode!: "fast" | "safe";
  @Value("${a}") loop?: string;
}
const start = (properties: Record<string, string>) =>
  createContext([Early, Db, Later], { properties }).then((context) => context.get(Later));
await start({}).catch((error) => console.log(error.code, error.message));
await start({ "db.url": "hunter2" }).catch((error) => console.log(error.code, error.message.includes("hunter2")));
await start({ "db.url": "x:y", a: "" }).catch((error) => console.log(error.code));
try {
  createContextSync([Early, Db]);
} catch (error: any) {
  console.log(error.code);
}
