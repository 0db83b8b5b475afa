export { messages } from "./plugin.js";
export { declareBundles } from "./resolve/bundles.js";
