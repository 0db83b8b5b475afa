// What generated checks and binders call. Published libraries hold these names.
export { bind, schemaOf } from "../validation/binding.js";
export * from "../validation/cascade.js";
export * from "../validation/converters.js";
export * from "../validation/custom-checks.js";
export * from "../validation/decimals.js";
export * from "../validation/predicates.js";
export * from "../validation/scalars.js";
export { checkSettings } from "../validation/settings.js";
export { refusing, validate } from "../validation/validation.js";
export { fail, inGroup, mismatch } from "../validation/walk.js";
