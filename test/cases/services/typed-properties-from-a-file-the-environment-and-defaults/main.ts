import {
  Component,
  ComponentScan,
  Configuration,
  ConfigurationProperties,
  PropertySource,
  Value,
  createContext,
} from "hairspring";
@ConfigurationProperties("db")
class DbSettings {
  url!: URL;
  poolSize = 1;
  timeout = 30;
}
@Component
class Server {
  @Value("${tags}") tags!: string[];
  constructor(
    readonly port: Value<number, "${port:8080}">,
    readonly debug: Value<boolean, "${debug}">,
    readonly db: DbSettings,
  ) {}
}
@Configuration
@ComponentScan
@PropertySource("./app.properties")
class Config {}
const s = (await createContext(Config)).get(Server);
console.log(JSON.stringify([s.port, s.debug, s.tags, s.db.url.host, s.db.poolSize, s.db.timeout]));
