import { ConfigurationProperties, PropertySource, Value, createContext } from "hairspring";
@PropertySource("./app.properties")
@ConfigurationProperties("db")
class Db {
  poolSize!: number;
  userName!: string;
  host!: string;
  readOnly = false;
  port = 5432;
  @Value("${web.max-age:60}s") maxAge!: string;
}
console.log(JSON.stringify((await createContext(Db)).get(Db)));
// Options that have more than their type lists.
const given = { profiles: [], properties: { "db.user-name": "given" } };
const options: { profiles: "a"[] } = given;
console.log((await createContext(Db, options)).get(Db).userName);
