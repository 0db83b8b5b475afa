import { inert, inertFactory } from "../core/markers.js";
import type { Annotation, ClassMarker, MemberMarker } from "../core/markers.js";
import type { TransactionDefinition } from "./definition.js";

/** When a `@TransactionalEventListener` runs. */
export type TransactionPhase = "BEFORE_COMMIT" | "AFTER_COMMIT" | "AFTER_ROLLBACK" | "AFTER_COMPLETION";

/**
 * Runs a method in a transaction. On a class, it covers the public methods that return promises, in subclasses too.
 * `manager` names the `TransactionManager` bean, where there are several.
 */
export const Transactional: Annotation<TransactionDefinition & { manager?: string }> = inert;

/** Optional. Names the default manager, and places transactions among the aspects: without `order`, innermost. */
export const EnableTransactionManagement: Annotation<{ manager?: string; order?: number }, ClassMarker> = inert;

/**
 * Applies definitions by method name (`"find*"`) to the methods that the pointcut matches and no annotation covers.
 * An exact name beats a pattern, and a longer pattern a shorter one.
 */
export const TransactionRules: (rules: {
  pointcut: string;
  manager?: string;
  methods: Record<string, TransactionDefinition>;
}) => ClassMarker = inertFactory;

/**
 * An `@EventListener` that waits for the publisher's transaction to reach a phase: `AFTER_COMMIT` unless given.
 * An event that is published outside a transaction is passed over, unless `fallbackExecution` is true.
 */
export const TransactionalEventListener: Annotation<
  TransactionPhase | { phase?: TransactionPhase; fallbackExecution?: boolean },
  MemberMarker
> = inert;
