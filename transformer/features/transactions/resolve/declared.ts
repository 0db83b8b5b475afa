// What a context says about its transactions, by annotations or by XML. The XML reader calls the two entries here.
import type { TransactionDefinition } from "../../../../runtime/tx/definition.js";
import type { TypeDeclaration } from "../../../model/declarations.js";
import type { LayerRole } from "../../../model/layers.js";
import type { Location } from "../../../model/location.js";
import type { Draft } from "../../../resolve/draft.js";
import { perContext } from "../../../resolve/per-context.js";
import type { PointcutSource } from "../../aspects/index.js";

export const ROLLBACK_LISTS = ["rollbackFor", "noRollbackFor"] as const;
type RollbackList = (typeof ROLLBACK_LISTS)[number];

/** Its values are as the user wrote them: they are checked, and names resolved to classes, when it is printed. */
export type DeclaredDefinition = Omit<TransactionDefinition, RollbackList> & {
  readonly [List in RollbackList]?: readonly (TypeDeclaration | string)[];
};

export interface LocatedDefinition {
  readonly definition: DeclaredDefinition;
  readonly location: Location;
}

/** Which manager runs a transaction, and where it stands among the aspects. */
export interface Management {
  /** A bean's name or qualifier. */
  readonly manager?: string | undefined;
  readonly order?: number | undefined;
  readonly location: Location;
}

/** `@TransactionRules`, or a `tx:advice` with its advisor. */
export interface TransactionRules extends Management {
  /** For the graph and for messages; "@TransactionRules" unless given. */
  readonly label?: string;
  readonly pointcut: PointcutSource;
  readonly methods: readonly (LocatedDefinition & { readonly pattern: string })[];
}

export interface Declared {
  /** In declaration order: of those with one manager, the first that covers a method has it. */
  readonly rules: TransactionRules[];
  defaults: Management | undefined;
}

export const declaredIn = perContext((): Declared => ({ rules: [], defaults: undefined })).of;

/** Call it before `weave`. */
export function addTransactionRules(draft: Draft, rules: TransactionRules): void {
  declaredIn(draft).rules.push(rules);
}

/** `@EnableTransactionManagement`, or `tx:annotation-driven`. Call it before `weave`. */
export function enableTransactions(draft: Draft, given: Management): void {
  const declared = declaredIn(draft);
  const earlier = declared.defaults;
  for (const option of ["manager", "order"] as const) {
    if (earlier?.[option] === undefined || given[option] === undefined || earlier[option] === given[option]) continue;
    draft.report(
      "bad-transaction",
      given.location,
      `The context is given two different values for the ${option} of its transactions.`,
      {
        notes: [{ label: "also given", text: JSON.stringify(earlier[option]), location: earlier.location }],
        remedy: "Remove one of them.",
      },
    );
  }
  declared.defaults = {
    manager: earlier?.manager ?? given.manager,
    order: earlier?.order ?? given.order,
    location: earlier?.location ?? given.location,
  };
}

export const TRANSACTION: LayerRole = { name: "transaction", rank: 200 };
