export { cache } from "./plugin.js";
