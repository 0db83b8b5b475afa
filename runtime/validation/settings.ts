import { kebabCase } from "../config/sources.js";
import { HairspringError } from "../core/error.js";
import type { ValidationOptions } from "./options.js";
import { validate } from "./validation.js";
import type { Check } from "./walk.js";

/** Fails the start if a `@ConfigurationProperties` bean breaks a constraint. The error holds none of its values. */
export function checkSettings(
  settings: object,
  prefix: string,
  owner: string,
  check?: Check,
  options?: ValidationOptions,
): void {
  const below = (start: string, path: string): string => [start, path].filter(Boolean).join(".");
  const lines = validate(check, settings, options).map(
    ({ path, code, message }) =>
      `\n  ${kebabCase(below(prefix, path))} ${message}; ${below(owner, path)} breaks ${code}`,
  );
  if (lines.length > 0) {
    throw new HairspringError("invalid-property", `The context cannot start with these properties:${lines.join("")}`);
  }
}
