// How a child context finds the sources of its parent.
import type { Source } from "./sources.js";
import { notingReads } from "./strays.js";

interface Ancestor {
  readonly parent?: Ancestor | undefined;
}

const shared = new WeakMap<Ancestor, readonly Source[]>();

export function shareSources(context: Ancestor, sources: readonly Source[]): readonly Source[] {
  shared.set(context, notingReads(sources));
  return sources;
}

/** Those of the nearest ancestor that has any, which hold those of its own ancestors. */
export function inheritedSources(parent: Ancestor | undefined): readonly Source[] | undefined {
  return parent && (shared.get(parent) ?? inheritedSources(parent.parent));
}
