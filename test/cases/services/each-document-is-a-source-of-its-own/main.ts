import { ConfigurationProperties, PropertySource, createContext } from "hairspring";
@PropertySource("./app.yaml")
@PropertySource("./app.properties")
@ConfigurationProperties("app")
class App {
  users: { name: string; admin?: boolean }[] = [];
  hosts: string[] = [];
  ports: number[] = [];
  stage = "";
  note = "";
}
console.log(JSON.stringify((await createContext(App)).get(App)));
for (const profile of ["docker", "eu"] as const) {
  const { stage, ports } = (await createContext(App, { profiles: [profile] })).get(App);
  console.log(stage, ports.join());
}
