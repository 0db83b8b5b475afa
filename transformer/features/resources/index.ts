export { resources } from "./plugin.js";
export {
  checkEncoding,
  filesMatching,
  fitsEmbedding,
  lineOf,
  parseFile,
  pathsOf,
  placesOf,
  reportMissing,
  shownPath,
  type FileHost,
} from "./read/user-files.js";
export { contextFiles } from "./resolve/context-files.js";
export { anchored, checkedFilesAt, filesAt, isClasspath } from "./resolve/locations.js";
