export { conditions } from "./plugin.js";
