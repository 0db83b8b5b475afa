import { ByName, Component, createContext } from "hairspring";

@Component
class Pen {
  ink = "red";
}
@Component
class Lamp {}

@Component
class Desk {
  @ByName({ type: Lamp }) pen!: Pen;
}

await createContext();
