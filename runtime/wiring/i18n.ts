// What generated code calls for messages.
export { bundledMessageSource, embeddedBundle } from "../i18n/bundled-source.js";
export { fileBundle } from "../i18n/file-bundle.js";
