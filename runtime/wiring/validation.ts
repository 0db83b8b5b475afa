// What generated checks and binders call. Published libraries hold these names.
export { fillParameters } from "../validation/attributes.js";
export { bindWith, withOrThrow } from "../validation/binding.js";
export * from "../validation/cascade.js";
export * from "../validation/converters.js";
export * from "../validation/custom-checks.js";
export { sinceNow } from "../validation/days.js";
export * from "../validation/decimals.js";
export { readForm } from "../validation/forms.js";
export { messageOf } from "../validation/messages.js";
export * from "../validation/predicates.js";
export { asBindingResult, bind, schemaOf } from "../validation/results.js";
export * from "../validation/scalars.js";
export { checkSettings } from "../validation/settings.js";
export { toTemplate } from "../validation/templates.js";
export { refusing, validate, validateAs, validateBy } from "../validation/validation.js";
export { fail, inGroup, mismatch } from "../validation/walk.js";
