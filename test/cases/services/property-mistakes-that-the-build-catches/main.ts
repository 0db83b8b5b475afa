import { Component, ComponentScan, ConfigurationProperties, PropertySource, Value, createContext } from "hairspring";
class Tree {
  left!: Tree;
}
@ConfigurationProperties("db")
class Db {
  poolSize = 1;
  cache!: WeakMap<object, string>;
  tree!: Tree;
}
@Component
class Server {
  @Value("eighty") port!: number;
  @Value("${port:eighty}") other!: number;
  @Value("#{1 + 1}") sum!: string;
  @Value("${db}") db!: Db;
}
@ComponentScan
@PropertySource("./app.properties")
@PropertySource("./ap.properties")
@PropertySource("./bad.yaml")
@PropertySource("./main.ts")
@PropertySource("classpath:../package.json")
@PropertySource("https://config.example/app.properties")
@PropertySource("./*.properties")
@PropertySource("./app.properties", { encoding: "klingon" })
class Config {}
await createContext(Config);
