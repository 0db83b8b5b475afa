export { HairspringError } from "../core/error.js";
