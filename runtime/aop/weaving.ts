import { HairspringError } from "../core/error.js";
import type { Class } from "../core/markers.js";

export type Method = (...given: never[]) => unknown;
export type Members = Record<PropertyKey, unknown>;

/** Makes the wrappers for one instance, from its methods as they were. */
type Wrap = (instance: object, ...originals: unknown[]) => Members;

/** Instances that have wrappers, and the prototypes of generated subclasses. */
const woven = /* @__PURE__ */ new WeakSet<object>();

/** Decorators hang their data on the function, as properties or as metadata, and both are inherited. */
export function standInFor(wrapper: unknown, original: Method): void {
  Object.setPrototypeOf(wrapper, original);
  Object.defineProperties(wrapper, { name: { value: original.name }, length: { value: original.length } });
}

export function ownKeys(object: object): (string | symbol)[] {
  return [...Object.getOwnPropertyNames(object), ...Object.getOwnPropertySymbols(object)];
}

/** Own or inherited. */
export function descriptorOf(object: object, key: PropertyKey): PropertyDescriptor | undefined {
  for (let link: object | null = object; link; link = Object.getPrototypeOf(link) as object | null) {
    const found = Object.getOwnPropertyDescriptor(link, key);
    if (found) return found;
  }
  return undefined;
}

/** Finishes a generated subclass, so that its instances and methods pass for those of the user's class. */
export function wovenClass<T extends Class<object>>(subclass: T): T {
  const base = Object.getPrototypeOf(subclass) as Class<Members>;
  const wrappers = subclass.prototype as Members;
  woven.add(wrappers);
  for (const key of ownKeys(wrappers)) {
    if (Object.getOwnPropertyDescriptor(wrappers, key)!.get) continue;
    const original = base.prototype[key] as Method | undefined;
    // Static state and metadata are reached through `constructor`. An optional method may be missing.
    if (key === "constructor" || !original) wrappers[key] = original;
    else standInFor(wrappers[key], original);
  }
  return Object.defineProperty(subclass, "name", { value: base.name });
}

export function notWeavable(bean: string, problem: string): HairspringError {
  return new HairspringError("not-weavable", `The bean "${bean}" cannot be woven: ${problem}`);
}

/** Puts wrappers on an instance, all or none. */
export function weaveFields<T extends object>(instance: T, bean: string, keys: readonly PropertyKey[], wrap: Wrap): T {
  if (Object(instance) !== instance) return instance;
  const originals = keys.map((key) => (instance as Members)[key]);
  const wrappers = wrap(instance, ...originals);
  const replacements: PropertyDescriptorMap = {};
  keys.forEach((key, index) => {
    // An optional method that the instance lacks.
    if (typeof originals[index] !== "function") return;
    const own = Object.getOwnPropertyDescriptor(instance, key);
    if (own ? !own.configurable && !own.writable : !Object.isExtensible(instance)) {
      const remedy = "Leave it unfrozen, or keep advice and transactions off its methods.";
      throw notWeavable(bean, `it is frozen or sealed, so ${String(key)} cannot be replaced. ${remedy}`);
    }
    standInFor(wrappers[key], originals[index] as Method);
    const { configurable = true, enumerable = false } = own ?? {};
    replacements[key] = { configurable, enumerable, writable: true, value: wrappers[key] };
  });
  woven.add(instance);
  return Object.defineProperties(instance, replacements);
}

export function isWoven(instance: unknown): boolean {
  for (let link = instance; link; link = Object.getPrototypeOf(link)) if (woven.has(link as object)) return true;
  return false;
}

/** The same for what a factory returned, which might be shared or absent. */
export function weaveProduct<T>(product: T, bean: string, keys: readonly PropertyKey[], wrap: Wrap): T {
  if (isWoven(product)) {
    const remedy = "Return a new object from its factory, or take the other bean as the factory's parameter.";
    throw notWeavable(bean, `it is already woven, so its advice and transactions would run twice. ${remedy}`);
  }
  return weaveFields(product as T & object, bean, keys, wrap);
}
