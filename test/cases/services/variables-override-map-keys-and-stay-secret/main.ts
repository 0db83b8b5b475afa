import { Configuration, ConfigurationProperties, Profile, PropertySource, Value, createContext } from "hairspring";
@PropertySource("./app.yaml")
@ConfigurationProperties("app")
class App {
  dbs: Record<string, { host: string; port?: number }> = {};
  labels: Record<string, string> = { costCentre: "default" };
}
@Configuration
@Profile("prod")
@PropertySource("./prod.yaml")
class Prod {}
for (const profile of ["dev", "prod"] as const) {
  const { dbs, labels } = (await createContext([App, Prod], { profiles: [profile] })).get(App);
  console.log(dbs["read-only"], Object.keys(dbs).sort(), Object.entries(labels).sort().join(" "));
}

class Secrets {
  @Value("${db.password}") password!: string;
  @Value("${db.pin}") pin!: number;
}
await createContext(Secrets).catch((error) => console.log(error.code, error.message));
