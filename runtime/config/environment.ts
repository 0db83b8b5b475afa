import type { Environment } from "../core/contracts.js";
import { resolveOrThrow } from "./resolution.js";
import { findFirst, type Source } from "./sources.js";

export function createEnvironment(sources: readonly Source[], profiles: readonly string[] = []): Environment {
  return {
    get(key) {
      const found = findFirst(sources, key);
      const heading = `The property ${key} cannot be resolved:`;
      return found && resolveOrThrow(sources, (resolver) => resolver.value(found), heading);
    },
    resolve: (text) => resolveOrThrow(sources, (resolver) => resolver.text(text), "The text cannot be resolved:"),
    profiles: Object.freeze([...profiles]),
  };
}
