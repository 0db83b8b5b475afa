export { codecOf, storedSubclasses } from "./codec.js";
