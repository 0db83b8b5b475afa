import { Component, Lazy, PostConstruct, createContext } from "hairspring";
interface Dao {}
class Stranger {}
@Component
class A implements Dao {}
@Component
class B implements Dao {}
@Component
@Lazy
class Slow {
  @PostConstruct async start() {}
}
@Component
class Query {
  then() {}
}
const app = await createContext();
app.get(Stranger);
app.get<Dao>();
app.get("sloe");
app.get(Slow);
app.get();
void app.getAsync(Query);
app.register("a", () => 1);
