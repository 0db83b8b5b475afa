export * from "./api.js";
export * from "./constraints.js";
export * from "./custom.js";
export { Errors, type BindingResult, type Validator } from "./errors.js";
export type * from "./options.js";
export type * from "./standard-schema.js";
export * from "./violation.js";
