export { closeOnSignals } from "./signals.js";
