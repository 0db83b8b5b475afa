export { messages } from "./plugin.js";
