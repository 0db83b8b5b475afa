// `bind` and `schemaOf` with every part: forms, messages and validators.
import type { Class } from "../core/markers.js";
import { bindAndCheck, bindWith, type Binder, type Finisher, type Options } from "./binding.js";
import { BindingResult, Errors } from "./errors.js";
import { readForm } from "./forms.js";
import { messageOf } from "./messages.js";
import { parsePath, propertyKeyOf } from "./paths.js";
import type { SchemaIssue, StandardSchema } from "./standard-schema.js";
import { distinct } from "./walk.js";

export const asBindingResult: Finisher = (violations, { target, typed }, options) => {
  const result = new BindingResult<unknown>(target, options);
  result.addAll(violations);
  if (typed) for (const validator of options.validators ?? []) validator.validate(target, result);
  return result;
};

export function bind(binder: Binder, type: Class, input: unknown, options?: Options): BindingResult<unknown> {
  const parts = { read: readForm, localise: messageOf, finish: asBindingResult };
  return bindWith(binder, parts, type, input, options) as BindingResult<unknown>;
}

export function schemaOf(binder: Binder, type: Class, options: Options = {}): StandardSchema<unknown, unknown> {
  const fill = binder();
  const validate = (input: unknown): { value: unknown } | { issues: SchemaIssue[] } => {
    const { target, failures, typed } = bindAndCheck(fill, type, input, options, readForm);
    const issues = distinct(failures).map(({ steps, rule }): SchemaIssue => {
      return { message: messageOf(rule, steps, options), path: steps.map(propertyKeyOf), code: rule.code };
    });
    if (typed && options.validators) {
      const errors = new Errors(target, options);
      for (const validator of options.validators) validator.validate(target, errors);
      for (const { message, path, code } of errors.violations) {
        issues.push({ message, path: parsePath(path).map(propertyKeyOf), code });
      }
    }
    return issues.length > 0 ? { issues } : { value: target };
  };
  return { "~standard": { version: 1, vendor: "hairspring", validate } };
}
