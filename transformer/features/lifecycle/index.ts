export { lifecycle } from "./plugin.js";
export { addToPhases } from "./resolve/members.js";
