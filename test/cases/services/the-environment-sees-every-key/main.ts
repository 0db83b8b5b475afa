import { Component, ComponentScan, PropertySource, createContext, type Environment } from "hairspring";
@Component
class Reader {
  constructor(readonly environment: Environment) {}
}
@ComponentScan
@PropertySource("./app.properties")
class Config {}
const stage = (["dev", "prod"] as const)[process.argv.length > 9 ? 0 : 1];
const context = await createContext(Config, { profiles: ["eu", stage] });
const { environment } = context.get(Reader);
console.log(environment.get(["greet", "ing"].join("")), environment.get("none"), environment.resolve("${greeting}!"));
console.log(environment.profiles.join(), context.get<Environment>() === environment);
try {
  environment.get("broken");
} catch (error: any) {
  console.log(error.code);
}
