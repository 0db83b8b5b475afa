import { ConfigurationProperties, PropertySource, Value, createContext } from "hairspring";
console.warn = console.log;
class Pool {
  size = 0;
  range?: [number, number];
}
@PropertySource("./app.yaml")
@ConfigurationProperties("app")
class App {
  format = (text: string) => text;
  started = Promise.resolve();
  pools: Pool[] = [];
  sites: Record<string, Pool> = {};
  // Their keys are there for other points.
  cache = new WeakMap<object, string>();
  @Value("${app.cache.size}") size!: number;
  formatWidth = 0;
}
const app = (await createContext(App)).get(App);
console.log(app.format("kept"), app.size, app.formatWidth, JSON.stringify(app.pools));
