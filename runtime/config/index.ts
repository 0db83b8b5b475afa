export { parseProperties } from "./formats/properties.js";
