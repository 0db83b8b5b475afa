export { testing } from "./plugin.js";
