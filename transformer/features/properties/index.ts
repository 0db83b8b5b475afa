export { properties } from "./plugin.js";
export { readPropertyFile } from "./read/property-files.js";
export { conversionOf, elementOf } from "./resolve/conversions.js";
export { addSource, readKeysFirst, readSetting, valueOf } from "./resolve/declared.js";
export { expressionOf, holdsDate, locationsIn } from "./resolve/literals.js";
export { prefixOf } from "./resolve/settings.js";
