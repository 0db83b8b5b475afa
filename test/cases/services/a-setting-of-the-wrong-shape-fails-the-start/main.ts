import { ConfigurationProperties, PropertySource, Value, createContext } from "hairspring";
class Pool {
  size = 1;
}
@PropertySource("./app.yaml")
class Config {}
@ConfigurationProperties("db")
class Db {
  pool = new Pool();
  labels: Record<string, string> = {};
  replicas: Pool[] = [];
  name = "default";
  hosts: string[] = [];
  size = 1;
  main!: { host: string };
  nested?: { pool?: Pool };
  spares: Pool[] = [];
}
await createContext([Config, Db]).catch((error) => console.log(error.code, error.message));

// Blank, read by another point, overridden, beside the right shape, or only alike as a variable.
@ConfigurationProperties("fine")
class Fine {
  pool = new Pool();
  ssl = false;
  @Value("${fine.ssl.mode}") mode!: string;
  name = "default";
  url = "";
  port = 80;
}
const context = await createContext([Config, Fine], { properties: { "fine.name": "given" } });
console.log(JSON.stringify(context.get(Fine)));
