export { codecOf } from "./codec.js";
