// The wiring's side of hooks: it gives a bean the layers that its hooks look for.
import type { Class } from "../core/markers.js";
import { LAYERS, hooked, type Layered, type Layers } from "./hooks.js";
import { oncePerCall } from "./passes.js";
import { descriptorOf, notWeavable, standInFor, type Members, type Method } from "./weaving.js";

export interface HookedMember {
  readonly key: string;
  /** Its name. Neither is given for a field whose hook stays within whatever wraps its function. */
  readonly method?: PropertyKey;
  readonly field?: PropertyKey;
  readonly wrap: (original: Method) => Method;
}

type Table = Readonly<Record<string, Layers & HookedMember>>;

export function hookTable(...members: HookedMember[]): Table {
  return Object.fromEntries(members.map((member) => [member.key, Object.assign(oncePerCall(member.wrap), member)]));
}

/** A method that is taken from its bean and called without it would find no layers. A product is then put back. */
function detachable(hook: Method, { key, wrap }: HookedMember, product?: object): Method {
  let layered: Method | undefined;
  function method(this: Layered | undefined, ...given: never[]): unknown {
    if (this?.[LAYERS]?.[key]) return hook.apply(this, given);
    return product ? hook.apply(product, given) : (layered ??= wrap(hook)).apply(this, given);
  }
  standInFor(method, hook);
  return method;
}

/** Where something has replaced a member's hook, puts another around that, so that the layers stay outermost. */
function hookOutermost(holder: object, name: PropertyKey, member: HookedMember, bean?: object): void {
  const { key, method } = member;
  const { get, value, enumerable = false } = descriptorOf(holder, name) ?? {};
  const keep = (instance: object, kept: unknown): unknown => {
    Reflect.defineProperty(instance, name, { enumerable, configurable: true, writable: true, value: kept });
    return kept;
  };
  if (typeof value === "function") {
    const outermost = hooked(value as Method, key, Infinity, method === undefined ? bean : undefined);
    if (method !== undefined) keep(holder, detachable(outermost, member, bean));
    else if (outermost !== value) keep(holder, outermost);
  } else if (get) {
    // A decorator such as `@autobind` has left a getter, which makes a function for each instance.
    Reflect.defineProperty(holder, name, {
      configurable: true,
      get(this: object) {
        if (Object.hasOwn(this, "constructor")) return get.call(Object.getPrototypeOf(this)) as unknown;
        return keep(this, hooked(get.call(this) as Method, key, Infinity, this));
      },
      set(this: object, given: unknown) {
        keep(this, given);
      },
    });
  }
}

function hookMethods(holder: object, table: Table, product?: object): void {
  for (const member of Object.values(table)) {
    if (member.method !== undefined) hookOutermost(holder, member.method, member, product);
  }
}

/** The layers are on the prototype, so they already run while an instance is constructed. */
export function hookedClass<T extends Class<object>>(subclass: T, table: Table): T {
  Object.defineProperty(subclass.prototype, LAYERS, { value: table });
  hookMethods(subclass.prototype as Members, table);
  return subclass;
}

/** Finishes an instance of such a class, once its fields have their values. */
export function hookedFields<T extends Layered>(bean: T): T {
  for (const member of Object.values((bean[LAYERS] ?? {}) as Table)) {
    if (member.field !== undefined) hookOutermost(bean, member.field, member, bean);
  }
  return bean;
}

export function hookedProduct<T>(product: T, bean: string, table: Table): T {
  if (Object(product) !== product) return product;
  // A proxy may only give something else for a property that is configurable.
  if (!Reflect.defineProperty(product as object, LAYERS, { value: table, configurable: true })) {
    throw notWeavable(
      bean,
      "it is frozen or sealed. Leave it unfrozen, or keep advice and transactions off its methods.",
    );
  }
  hookMethods(product as object, table, product as object);
  return hookedFields(product as T & Layered);
}
