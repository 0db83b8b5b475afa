// What generated code calls for messages.
export { bundledMessageSource, embeddedBundle } from "../i18n/bundled-source.js";
export { fileBundle } from "../i18n/file-bundle.js";
export { fillPlain } from "../i18n/arguments.js";
export { datePattern, dateStyle } from "../i18n/date-format.js";
export { choice, forMessage, malformed, sequence } from "../i18n/fillers.js";
export { languageOf, localeOf } from "../i18n/locales.js";
export { formatPattern } from "../i18n/message-format.js";
export { always, messageSource } from "../i18n/message-source.js";
export { asCurrency, asInteger, asNumber, asPercent, decimalPattern } from "../i18n/number-format.js";
export { addLoaded, onceLoaded } from "../i18n/on-demand.js";
