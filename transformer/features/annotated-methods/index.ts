export { annotatedMethods } from "./plugin.js";
