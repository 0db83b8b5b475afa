export { background } from "./plugin.js";
