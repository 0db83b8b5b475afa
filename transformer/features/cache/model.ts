import type { BeanDefinition } from "../../model/beans.js";
import type { Constant, Type } from "../../model/declarations.js";
import type { Location } from "../../model/location.js";
import type { Target } from "../../resolve/weave/targets.js";

export const ANNOTATIONS = ["Cacheable", "CachePut", "CacheEvict"] as const;

/** One cache annotation on one method of a bean. */
export interface CacheUse {
  readonly kind: (typeof ANNOTATIONS)[number];
  readonly cache: string;
  readonly bean: BeanDefinition;
  readonly target: Target;
  readonly location: Location;
  readonly key: Constant | undefined;
  readonly ttlSeconds: number | undefined;
  readonly maxEntries: number | undefined;
  readonly allEntries: boolean;
  readonly returnsPromise: boolean;
  /** What the method gives, or its promise does. */
  readonly result: Type;
}
