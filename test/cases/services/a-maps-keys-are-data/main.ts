import { ConfigurationProperties, PropertySource, Value, createContext } from "hairspring";
enum Mode {
  READ_ONLY,
}
class Hours {
  openAt = 0;
  closeAt = 24;
}
@PropertySource("./app.yaml")
@ConfigurationProperties("app")
class App {
  roles: Record<string, string[]> = {};
  shops: Record<string, Hours> = {};
  sites: Record<string, Record<string, string>> = {};
  pages = new Map<number, string>();
  codes: Record<number, string> = { 7: "default", 8: "eight" };
  modes = new Map<Mode, Hours>();
  flags: { [name: string]: boolean } = {};
  steps: Hours[] = [];
  @Value("${app.sites[shop.example.org].theme} ${app.sites.[shop.example.org].theme}") theme!: string;
}
const start = (properties: Record<string, string>) => createContext(App, { properties });
for (const [name, value] of Object.entries((await start({ "app.modes.read-only.open-at": "5" })).get(App))) {
  console.log(name, JSON.stringify(value instanceof Map ? [...value] : value));
}
const mistakes: Record<string, string>[] = [
  { "app.pages.lost": "x" },
  { "app.roles.Admin[1]": "x" },
  { APP_STEPS_0_OPEN_AT: "1", APP_STEPS_2_OPEN_AT: "1" },
];
for (const each of mistakes)
  await start(each).catch((error) => console.log(error.code, error.message.split("\n  ")[1]));
