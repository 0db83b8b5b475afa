import { Bean, Configuration, createContext } from "hairspring";
interface Sink {
  name: string;
}
@Configuration
class Config {
  @Bean a(): Sink {
    return { name: "a" };
  }
  @Bean b(): Sink | undefined {
    return undefined;
  }
}
class Child {}
const app = await createContext(Config);
const child = await createContext(Child, { parent: app });
console.log(app.getAll<Sink>().length, app.openScope("request").getAll<Sink>().length, child.getAll<Sink>().length);
console.log(app.has("b"), app.get("b"));
