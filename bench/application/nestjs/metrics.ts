import { increase } from "../shared/store.js";

export const calls = new Map<string, number>();

/** NestJS's interceptors reach only request handlers, so other methods are wrapped by a decorator. */
export function Metered(_target: object, name: string, descriptor: PropertyDescriptor): void {
  const method = descriptor.value;
  descriptor.value = function (this: unknown, ...args: unknown[]) {
    increase(calls, name, 1);
    return method.apply(this, args);
  };
}
