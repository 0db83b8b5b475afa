// What `hairspring graph --format json` writes, and all that the printers and the pages know.
// Other programs read it: within a version, add properties but never change or remove one.

export const GRAPH_VERSION = 1;

export interface Graph {
  readonly version: typeof GRAPH_VERSION;
  readonly contexts: readonly GraphContext[];
  readonly problems: readonly GraphProblem[];
}

export interface Place {
  /** Relative to the tsconfig's folder, with forward slashes. */
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

/** One call that creates a context, under one choice of profiles. */
export interface GraphContext {
  readonly name: string;
  readonly place: Place;
  readonly profiles: readonly string[];
  /** In declaration order. */
  readonly beans: readonly GraphBean[];
  /** Calls such as `context.get(Shop)`. */
  readonly lookups: readonly Need[];
  readonly leftOut: readonly LeftOut[];
}

export interface GraphBean {
  /** The name, with `#2` and so on where beans of one context share it. */
  readonly id: string;
  readonly name: string;
  readonly aliases: readonly string[];
  readonly type: string;
  readonly stereotype: Stereotype;
  readonly scope: string;
  readonly lazy: boolean;
  /** Its factory or one of its initialisers is awaited. */
  readonly async: boolean;
  readonly primary: boolean;
  readonly fallback: boolean;
  /** For a conditional bean: it exists where every condition of one of these lists holds. */
  readonly conditions?: readonly (readonly GraphCondition[])[];
  /** For a `SmartLifecycle`: its phase, or `null` where only the run knows it. */
  readonly phase?: number | null;
  readonly place: Place;
  /** Why it is in the context. */
  readonly origin: { readonly reason: string; readonly place: Place };
  readonly needs: readonly Need[];
  /** Only those that something runs around. */
  readonly methods: readonly GraphMethod[];
  /** Indexes into `Graph.problems`. */
  readonly problems: readonly number[];
}

export interface GraphCondition {
  readonly key: string;
  readonly havingValue?: string | undefined;
  readonly matchIfMissing: boolean;
}

export type Stereotype =
  | "controller"
  | "service"
  | "repository"
  | "component"
  | "configuration"
  | "aspect"
  | "bean"
  | "xml"
  | "supplied"
  | "inherited"
  | "infrastructure";

/** A place that asks for beans, and what it got. */
export interface Need {
  /** `Checkout(gateway)`, `Checkout.gateway`. */
  readonly label: string;
  readonly type: string;
  readonly via: "injection" | "provider" | "factory" | "depends-on" | "advice" | "lookup";
  readonly place: Place;
  /** Ids. Empty where nothing was chosen. */
  readonly beans: readonly string[];
  /** Why these beans, or why none. */
  readonly reason: string;
  readonly losers: readonly { readonly bean: string; readonly reason: string }[];
  readonly problems: readonly number[];
}

export interface GraphMethod {
  readonly name: string;
  /** The class whose body runs. */
  readonly owner: string;
  readonly place: Place;
  /** Outermost first. */
  readonly layers: readonly GraphLayer[];
}

export interface GraphLayer {
  /** A kind of advice, "transaction", "validation", or a further kind that comes with `remarks`. */
  readonly kind: string;
  /** What a layer of a further kind does before and after those that it encloses. */
  readonly remarks?: readonly [entering: string, leaving: string];
  readonly label: string;
  /** The id of the bean that runs it: an aspect or a transaction manager. */
  readonly bean: string | null;
  readonly order: number | null;
  /** For validation: what is checked. */
  readonly checks?: readonly ("arguments" | "result")[];
  readonly place: Place;
}

/** A bean that was found and is not in the context. */
export interface LeftOut {
  readonly name: string;
  readonly type: string;
  readonly reason: string;
  readonly place: Place;
}

export interface GraphProblem {
  readonly name: string;
  readonly severity: "error" | "warning";
  readonly message: string;
  readonly notes: readonly { readonly label: string; readonly text: string; readonly place: Place | null }[];
  readonly remedy: string;
  readonly place: Place;
}
