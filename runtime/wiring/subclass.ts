import type { Class } from "../core/markers.js";

/** Gives a generated subclass the name of the user's class. */
export function subclass<T extends Class>(generated: T): T {
  return Object.defineProperty(generated, "name", { value: (Object.getPrototypeOf(generated) as Class).name });
}
