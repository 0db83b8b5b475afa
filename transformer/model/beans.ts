// Bean definitions, from annotations or XML, and the expressions that make and fill them.
import type { Conditions } from "./conditions.js";
import type {
  Annotation,
  Field,
  Method,
  Primitive,
  ProductCase,
  Reference,
  Type,
  TypeDeclaration,
} from "./declarations.js";
import type { Advice, WovenMethodOf } from "./layers.js";
import type { Location } from "./location.js";
import type { Product } from "./products.js";

/** A place that asks for a bean. */
export interface InjectionPoint {
  /** The parameter's or member's name, which breaks ties. */
  readonly name: string;
  /** For messages: `Checkout(gateway)`, `Checkout.gateway`. */
  readonly label: string;
  /** `unknown` with a qualifier takes the bean of that name, whatever its type. */
  readonly type: Type;
  readonly optional: boolean;
  /** Has a value of its own, which an empty collection must not replace. */
  readonly hasDefault?: boolean;
  readonly qualifier?: string | undefined;
  /** Try the bean called `name` before matching by type. */
  readonly nameFirst?: boolean;
  /** A class is named as a value, so a bean that only has its shape will not do. */
  readonly byDeclaration?: boolean;
  /** For a point that the user did not write, where the usual remedies do not apply. */
  readonly remedies?: { readonly missing: string; readonly ambiguous?: string };
  readonly annotations: readonly Annotation[];
  readonly location: Location;
}

/** How code that goes into a file names things there. */
export interface FileScope {
  /** Imports an export of a package, or of a file given by its absolute path. */
  importName(module: string, exported: string): string;
  reference(reference: Reference): string;
  global(name: string): string;
  /** A name for something at the top level of the file. */
  uniqueName(hint: string): string;
  /** Adds a declaration at the end of the file. */
  append(code: string): void;
}

/** A value in the wiring. Resolving writes no code, so users' text can only ever be printed as data. */
export type Expression =
  | { readonly kind: "literal"; readonly value: Primitive }
  | { readonly kind: "array"; readonly elements: readonly Expression[] }
  | { readonly kind: "object"; readonly entries: readonly (readonly [string, Expression])[] }
  /** A user's class or constant. */
  | { readonly kind: "reference"; readonly reference: Reference }
  /** An export of one of our entry points, such as `hairspring/wiring`. */
  | { readonly kind: "runtime"; readonly module: string; readonly name: string }
  | { readonly kind: "global"; readonly name: string }
  | { readonly kind: "call" | "new"; readonly callee: Expression; readonly arguments: readonly Expression[] }
  | { readonly kind: "member"; readonly object: Expression; readonly name: string | number }
  /** With `presentIf`, it is the value of an optional point, which has a bean only where that holds. */
  | {
      readonly kind: "logical";
      readonly operator: "&&" | "??";
      readonly operands: readonly Expression[];
      readonly presentIf?: Expression;
    }
  /** `() => body`. The beans in it are looked up at each call, so they are not dependencies. */
  | { readonly kind: "deferred"; readonly body: Expression; readonly async?: boolean }
  /** One of the options given to `createContext`, or `undefined`. */
  | { readonly kind: "option"; readonly name: "beans" | "properties" | "profiles" | "parent" }
  | { readonly kind: "context" }
  /** The context's event listeners, or else `of`, as the publisher takes them. */
  | { readonly kind: "listeners"; readonly of?: readonly Listener[] }
  /** A function that a feature's emitter prints. It holds no bean, and names `references` only when it is called. */
  | { readonly kind: "generated"; readonly references: readonly Reference[]; print(file: FileScope): string }
  /** `...value`, among arguments. */
  | { readonly kind: "spread"; readonly value: Expression }
  /** A bean itself. `point` is the place that asked for it, and `reason` why it got it, if not by matching. */
  | { readonly kind: "bean"; readonly bean: BeanDefinition; readonly point?: InjectionPoint; readonly reason?: string }
  /** Not yet matched; none is left in a plan. */
  | { readonly kind: "injection"; readonly point: InjectionPoint }
  /** An optional point that nothing matched: a parameter gets `undefined`, a member is left alone. */
  | { readonly kind: "absent" };

export interface Listener {
  readonly bean: BeanDefinition;
  readonly method: Method;
  /** Without one, it receives every event. */
  readonly event: Reference | undefined;
  readonly order: number | undefined;
  /** For a product, the one case that listens. */
  readonly only?: ProductCase | undefined;
  /** A function that is given the delivery, and decides when to run it. */
  readonly through?: Expression | undefined;
  /** It needs a bean that publishes, so events of the start are held back for it. Set by the graph. */
  late?: boolean;
}

export type Creation =
  | {
      readonly kind: "constructor";
      readonly declaration: TypeDeclaration;
      readonly arguments: readonly Expression[];
      /** The arguments of other overloads, for when some of `arguments` find no bean. */
      readonly otherwise?: readonly (readonly Expression[])[];
    }
  /** `on` is the bean or class that has the method. */
  | {
      readonly kind: "method";
      readonly on: Expression;
      readonly method: Method;
      readonly arguments: readonly Expression[];
    }
  /** What a `FactoryBean` provides. With `decidesOnKeeping`, only the run can tell whether the product is kept. */
  | { readonly kind: "product"; readonly factory: BeanDefinition; readonly decidesOnKeeping: boolean }
  /** Infrastructure and ready-made values. With `async`, the value is a promise of the bean. */
  | { readonly kind: "expression"; readonly value: Expression; readonly async?: boolean }
  /** Given to `openScope` under the bean's name. */
  | { readonly kind: "scope-supplied" }
  /** A bean of the parent context, which finds it by `keys`. With `async`, it may have to be waited for. */
  | { readonly kind: "inherited"; readonly keys: readonly string[]; readonly async: boolean };

/** A property, or a method that is called without arguments. */
export type PathStep = string | { readonly getter: string };

/** One step that fills a bean after it is constructed. `path` leads from the bean to the object that has the member. */
export type MemberInjection = {
  /** For a product, the one case that has the member. */
  readonly only?: ProductCase | undefined;
  /** The bean's definition asks for it, and not its type. */
  readonly byDefinition?: boolean;
  /** The member is left alone unless this holds. */
  readonly when?: Expression | undefined;
} & (
  | {
      readonly kind: "assign";
      readonly path: readonly PathStep[];
      readonly name: string;
      readonly member?: Field;
      readonly value: Expression;
    }
  | {
      readonly kind: "call";
      readonly path: readonly PathStep[];
      readonly name: string;
      readonly member?: Method;
      readonly arguments: readonly Expression[];
      /** The call is left out where an argument is absent. */
      readonly optional?: boolean;
      /** The method gives a promise, which is waited for. */
      readonly async?: boolean;
    }
  /** Calls `callee(bean, ...arguments)`. */
  | { readonly kind: "apply"; readonly callee: Expression; readonly arguments: readonly Expression[] }
);

/** A method that the generated subclass implements as a lookup. */
export interface LookupMethod {
  readonly name: string;
  /** A `deferred` expression, or an injection of a `Provider`. */
  readonly provider: Expression;
}

export interface BeanDefinition {
  name: string;
  /** The user chose the name, so no other bean may be given it. */
  nameGiven: boolean;
  aliases: readonly string[];
  /** Further words that a qualifier may use for it. */
  qualifiers: readonly string[];
  type: Type;
  creation: Creation;
  /** For what a factory makes. */
  product?: Product | undefined;
  /** For a supplied instance, the declared bean that it took the place of. */
  replaced?: Pick<BeanDefinition, "name" | "type" | "product" | "location">;
  /** The beans that its factory hands on, nearest first. What they do to the object, it leaves out. */
  handedOn?: readonly BeanDefinition[];
  /** The run may find it to be another bean's object. With `layers`, that bean's layers will do for it. */
  shared?: { readonly layers: boolean };
  injections: MemberInjection[];
  lookupMethods: LookupMethod[];
  /** Its methods that something runs around. Add to them with `addLayer`. */
  woven: WovenMethodOf<Expression>[];
  /** The advice that it gives to other beans. */
  advice: Advice[];
  /** `injection` or `bean` expressions for the beans that must start first. */
  dependsOn: Expression[];
  scope: string;
  /** For a scope that opens by itself: given the context, the name and the getter, it makes a getter that opens it. */
  scopeOpener?: Expression;
  /** `undefined` follows the root configuration. */
  lazy: boolean | undefined;
  primary: boolean;
  fallback: boolean;
  /** With `false`, it is injected only where its name is asked for. Lookups still find it. */
  candidate: boolean;
  order: number | undefined;
  initMethod: string | undefined;
  destroyMethod: string | undefined;
  /** Those of its class, or of its factory method. */
  annotations: readonly Annotation[];
  /**
   * - `declared`: the user's; it gets its type's injection points, lifecycle and advice.
   * - `supplied`: an instance that the user gave; used as it is.
   * - `infrastructure`: ours; used as it is, and left out unless something needs it or `lazy` is false.
   */
  role: "declared" | "supplied" | "infrastructure";
  /** Never matched or listed: only an expression that holds it reaches it. */
  hidden: boolean;
  /** Made before every other bean, which then cannot start if it fails. */
  first: boolean;
  /** The beans that import, scan or make it; `undefined` among them stands for the call that starts the context. */
  broughtBy?: readonly (BeanDefinition | undefined)[];
  /** Unless these hold at start, the bean is `undefined`. */
  conditions: Conditions | undefined;
  /** `true` where they hold, and else `undefined`. A parent's bean has none. */
  presence: Expression | undefined;
  /** For the graph: it is started and stopped in this phase, or with `null` in one that only the run knows. */
  phase?: number | null | undefined;
  /** Why it is in the context: "found by @ComponentScan on AppConfig". */
  origin: { readonly reason: string; readonly location: Location };
  location: Location;
}

type Essentials = "name" | "type" | "creation" | "location" | "origin";

export function defineBean(given: Pick<BeanDefinition, Essentials> & Partial<BeanDefinition>): BeanDefinition {
  return {
    nameGiven: false,
    aliases: [],
    qualifiers: [],
    injections: [],
    lookupMethods: [],
    woven: [],
    advice: [],
    dependsOn: [],
    scope: "singleton",
    lazy: undefined,
    primary: false,
    fallback: false,
    candidate: true,
    order: undefined,
    initMethod: undefined,
    destroyMethod: undefined,
    annotations: [],
    role: "declared",
    hidden: false,
    first: false,
    conditions: undefined,
    presence: undefined,
    ...given,
  };
}
