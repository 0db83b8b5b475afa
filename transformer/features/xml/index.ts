export { beanXml } from "./plugin.js";
