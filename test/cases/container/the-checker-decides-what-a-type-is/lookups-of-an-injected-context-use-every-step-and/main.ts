// Lookups of an injected context use every step and rule.
import {
  Bean,
  Component,
  Configuration,
  Qualifier,
  createContext,
  type ApplicationContext,
  type Qualified,
} from "hairspring";
const makeAudit = () => ({ name: "audit" });
@Component
class Log {
  name = "log";
  flush() {}
}
@Component
@Qualifier("kept")
class FileLog extends Log {
  override name = "file";
}
@Configuration
class Config {
  @Bean audit() {
    return makeAudit();
  }
}
@Component
class User {
  constructor(private app: ApplicationContext) {}
  async names() {
    const { app } = this;
    const all = [
      app.get(Log),
      app.get<Log>(),
      app.get<Pick<Log, "name">>(),
      await app.getAsync<Qualified<Log, "kept">>(),
      app.get<ReturnType<typeof makeAudit>>(),
    ];
    return [...all, ...app.getAll<Qualified<Log, "kept">>(), ...app.getAll<Omit<Log, "flush">>()]
      .map(({ name }) => name)
      .join();
  }
}
console.log(await (await createContext()).get(User).names());
