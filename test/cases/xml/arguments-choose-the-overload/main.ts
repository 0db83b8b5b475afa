import { Configuration, ImportResource, createContext } from "hairspring";
import { Door, Label } from "./model.js";

@Configuration
@ImportResource("./beans.xml")
class Config {}

const app = await createContext(Config);
console.log(JSON.stringify(app.get(Door).given));
console.log(app.get(Label).text);
