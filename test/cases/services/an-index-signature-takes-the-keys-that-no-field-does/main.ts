import {
  Bean,
  ComponentScan,
  Configuration,
  ConfigurationProperties,
  PropertySource,
  createContext,
  type Duration,
} from "hairspring";

interface Client {
  clientId: string;
  ssl?: boolean;
  brokers?: string[];
  [option: string]: unknown;
}
interface Labels {
  [name: string]: string;
}
interface Headers extends Record<string, string> {
  accept: string;
}
interface Limit {
  size?: number;
}
interface Tree {
  [name: string]: Tree;
}
class Pool {
  size = 2;
}

@ConfigurationProperties("app")
class App {
  client!: Client;
  absent?: Client;
  items: { kind: string; [key: string]: string }[] = [];
  labels: Labels = { kept: "yes" };
  headers?: Headers;
  both: { unit: string } & Record<string, string> = { unit: "m" };
  codes?: { fallback?: string; [status: number]: string };
  limits!: { standard: Limit; [plan: string]: Limit };
  waits: Partial<Record<"read" | "write", Duration>> = {};
  options: Partial<{ retries: number; name: string }> = {};
  fixed?: Readonly<Limit>;
  pools: Record<string, Pool> = {};
  unset: Labels = {};
  tree: Tree = {};
  hooks: { name: string; [event: string]: string | (() => void) } = { name: "" };
  loose: { log?: () => void; [key: string]: unknown } = {};
}

@ConfigurationProperties("flags")
class Flags {
  [name: string]: unknown;
  darkMode = false;
  describe() {
    return "a method";
  }
}

@Configuration
@ComponentScan
@PropertySource("./app.yaml")
class Config {
  @Bean @ConfigurationProperties("sizes") sizes(): Record<string, number> {
    return { small: 1 };
  }
}

const app = await createContext(Config);
for (const [name, value] of Object.entries(app.get(App))) console.log(name, JSON.stringify(value));
const flags = app.get(Flags);
console.log(JSON.stringify(flags), flags.describe(), flags instanceof Flags);
console.log(JSON.stringify(app.get("sizes")));

await createContext(Config, { properties: { "app.absent.other": "1" } }).catch((error) =>
  console.log(error.code, error.message.includes("app.absent.client-id is not set")),
);
