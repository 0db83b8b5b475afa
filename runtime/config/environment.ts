import type { Environment } from "../core/contracts.js";
import { resolveOrThrow } from "./resolver.js";
import { findFirst, type Source } from "./sources.js";

export function createEnvironment(sources: readonly Source[], profiles: readonly string[] = []): Environment {
  return {
    get(key) {
      const found = findFirst(sources, key);
      return found && resolveOrThrow(sources, found, `The property ${key} cannot be resolved:`);
    },
    resolve: (text) => resolveOrThrow(sources, text, "The text cannot be resolved:"),
    profiles: Object.freeze([...profiles]),
  };
}
