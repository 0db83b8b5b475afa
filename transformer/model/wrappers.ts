import type { Annotation } from "./declarations.js";
import { ours } from "./types.js";

const WRAPPERS = [
  "Async",
  "CacheEvict",
  "CachePut",
  "Cacheable",
  "ConcurrencyLimit",
  "Retryable",
  "Transactional",
  "Validated",
].map(ours);

/** One of our annotations that put a layer around a method. */
export function isWrapper({ definition }: Annotation): boolean {
  return WRAPPERS.includes(definition.key);
}
