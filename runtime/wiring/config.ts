// What generated code calls for properties.
export { bindList, bindMap, bindObject, bindValue, bound } from "../config/binding.js";
export * from "../config/converters.js";
export { createEnvironment } from "../config/environment.js";
export { parseEnv } from "../config/formats/env.js";
export { parseJson } from "../config/formats/json.js";
export { parseProperties } from "../config/formats/properties.js";
export { inheritedSources, shareSources } from "../config/inheritance.js";
export { chosenSource, fileSource } from "../config/located-sources.js";
export { propertySources, tableSource } from "../config/sources.js";
export { readValues, setMember, value } from "../config/values.js";
