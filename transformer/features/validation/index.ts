export { validation } from "./plugin.js";
