import { Bean, Configuration, createContext, type Value } from "hairspring";
import { Scheduled } from "hairspring/schedule";
import { sqlite } from "hairspring/sql/sqlite";
import Database from "libsql";

class Importer {
  @Scheduled({ cron: "-", lock: "import" }) run() {}
}
const first = new Importer();

@Configuration
class Config {
  @Bean dataSource() {
    return sqlite(() => new Database(":memory:"));
  }
  @Bean books() {
    return first;
  }
  @Bean authors(isSame: Value<boolean, "${same}">) {
    return isSame ? first : new Importer();
  }
}

for (const same of ["true", "false"]) {
  await createContext(Config, { properties: { same } }).then(
    (context) => (console.log("started"), context.close()),
    (error) => console.log(error.code, error.message),
  );
}
