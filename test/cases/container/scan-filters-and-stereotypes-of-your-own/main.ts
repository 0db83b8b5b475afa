import { ComponentScan, createContext } from "hairspring";
import { Banned, Buy } from "./app/all.js";
import { Job, Plugin } from "./marks.js";
@ComponentScan({ paths: ["./app"], include: [Plugin, Job], exclude: [Banned, "**/legacy/**"] })
class Config {}
const app = await createContext(Config);
console.log(app.beanNames().join(), app.get(Buy) === app.get(Buy));
