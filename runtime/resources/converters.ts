import type { Converter } from "../config/converters.js";
import { HairspringError } from "../core/error.js";
import type { EmbeddedFile } from "./embedded.js";
import { resourceAt, resourcesAt } from "./loader.js";
import type { Resource } from "./resource.js";

function ifWellFormed<T>(find: () => T): T | undefined {
  try {
    return find();
  } catch (error) {
    if (error instanceof HairspringError && error.code === "invalid-location") return undefined;
    throw error;
  }
}

export function toResource(files: readonly EmbeddedFile[]): Converter<Resource> {
  return (text) => (text.trim() ? ifWellFormed(() => resourceAt(files, text.trim())) : undefined);
}

/** Each item of the list may be a pattern. */
export function toResources(files: readonly EmbeddedFile[]): Converter<Resource[]> {
  return (text, items = text.split(",")) => {
    const patterns = items.map((item) => item.trim()).filter((item) => item !== "");
    return ifWellFormed(() => patterns.flatMap((pattern) => resourcesAt(files, pattern)));
  };
}
