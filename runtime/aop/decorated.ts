// Under `experimentalDecorators`, a decorator such as `@autobind` may turn a method into a getter, which makes a
// function for each instance. This is for a package's methods; those with a hook need none of it.
import type { Class } from "../core/markers.js";
import { descriptorOf, ownKeys, wovenClass, type Members, type Method } from "./weaving.js";

function getterOf(prototype: object, key: PropertyKey): (() => Method) | undefined {
  return descriptorOf(prototype, key)?.get;
}

/** The method as its decorators left it. */
export function decoratedMethod(base: Class<Members>, key: PropertyKey): unknown {
  const getter = getterOf(base.prototype, key);
  if (!getter) return base.prototype[key];
  const made = new WeakMap<object, Method>();
  return function (this: Members, ...given: never[]) {
    if (!made.has(this)) {
      const wrapper = Object.getOwnPropertyDescriptor(this, key);
      made.set(this, getter.call(this));
      // Such a getter tends to keep its function on the instance, where it would hide the wrapper.
      if (wrapper) Object.defineProperty(this, key, wrapper);
      else delete this[key];
    }
    return made.get(this)!.apply(this, given);
  };
}

/** As `wovenClass`, and a wrapper that stands for a getter is bound to its instance. */
export function decoratedClass<T extends Class<object>>(subclass: T): T {
  const wrappers = subclass.prototype as Members;
  for (const key of ownKeys(wrappers).filter((each) => getterOf(Object.getPrototypeOf(wrappers) as object, each))) {
    const wrapper = wrappers[key] as Method;
    const keep = (instance: object, value: unknown): unknown => {
      Object.defineProperty(instance, key, { configurable: true, writable: true, value });
      return value;
    };
    Object.defineProperty(wrappers, key, {
      get(this: object) {
        return Object.hasOwn(this, "constructor") ? wrapper : keep(this, wrapper.bind(this));
      },
      set(this: object, value: unknown) {
        keep(this, value);
      },
    });
  }
  return wovenClass(subclass);
}
