export { finishBundleManifest } from "./emit/bundle.js";
export { withPlacesMoved } from "./emit/places.js";
export { MANIFEST_NAME } from "./model.js";
export { subpathsOf, targetsOf } from "./package-targets.js";
export { libraries } from "./plugin.js";
export { openLibraries } from "./read/libraries.js";
