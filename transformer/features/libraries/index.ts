export { withPlacesMoved } from "./emit/places.js";
export { MANIFEST_NAME } from "./model.js";
export { libraries } from "./plugin.js";
export { openLibraries } from "./read/libraries.js";
