import { Configuration, ImportResource, createContext } from "hairspring";
import { Course } from "./school/model.js";

@Configuration
@ImportResource("./beans.xml")
class School {}

const context = await createContext(School);
console.log(context.get(Course).topics);
