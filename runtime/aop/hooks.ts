// A hook stands in a class in the place of one of its functions, so whoever gets hold of the function gets the hook. It
// runs the layers that the wiring gave to the object that it is called on; on any other object, the function alone.
// A compiled library may bring its own copy of this file, so the two sides meet only through registered symbols.
import { standInFor, type Members, type Method } from "./weaving.js";

export const LAYERS: unique symbol = /* @__PURE__ */ Symbol.for("hairspring.layers");
const HOOK = /* @__PURE__ */ Symbol.for("hairspring.hook");

/** Puts a member's layers around one of its functions. `depth` counts the hooks of that member further in. */
export type Layers = (original: Method, depth: number) => Method;

/** A bean, or the prototype of its generated class. The layers are by the key of their hook. */
export interface Layered {
  readonly [LAYERS]?: Readonly<Record<string, Layers>>;
}

/** With `bean`, the function belongs to that object, whatever it is called on. A hook is given back as it is. */
export function hooked(original: Method, key: string, depth: number, bean?: Layered): Method {
  // A function that merely inherits from a hook, or copies its properties, is none.
  if ((original as unknown as Members)[HOOK] === original) return original;
  function hook(this: Layered | undefined, ...given: never[]): unknown {
    const target = bean ?? this;
    const layers = target?.[LAYERS]?.[key];
    return layers ? layers(original, depth).apply(target, given) : original.apply(this, given);
  }
  standInFor(hook, original);
  return Object.defineProperty(hook, HOOK, { value: hook });
}

/** For a function that is written as a field's value. `name` is the one that the field would have given it. */
export function hookField(bean: object, key: string, original: Method, name?: string): Method {
  if (name) Object.defineProperty(original, "name", { value: name });
  return hooked(original, key, 0, bean);
}

export function hookMethod(prototype: Members, name: PropertyKey, key: string): void {
  prototype[name] = hooked(prototype[name] as Method, key, 0);
}

/** A decorator, in either mode, that hands a hook to the decorators above it. */
export function hook(
  key: string,
  depth = 0,
): (subject: never, name: never, descriptor?: PropertyDescriptor) => unknown {
  return (subject, name, descriptor) => {
    if (!descriptor) return hooked(subject, key, depth);
    if (typeof descriptor.value !== "function") return descriptor;
    descriptor.value = hooked(descriptor.value as Method, key, depth);
    // An experimental decorator may take the method from the prototype, not from the descriptor.
    if (depth === 0) Object.defineProperty(subject, name, descriptor);
    return descriptor;
  };
}
