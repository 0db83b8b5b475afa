export const CLOCK = `import { Service } from "hairspring";
export interface Clock { now(): number }
@Service
export class FixedClock implements Clock {
  now() {
    return 42;
  }
}
`;

export const MAIN = `import { Service, createContextSync } from "hairspring";
import type { Clock } from "./clock.js";
@Service
class Shop {
  constructor(readonly clock: Clock) {}
}
console.log(createContextSync().get(Shop).clock.now());
`;

/** Prints 42. */
export const SHOP = { "src/clock.ts": CLOCK, "src/main.ts": MAIN };

/** Has one wiring error, at src/main.ts:5:24. */
export const UNWIRED = { ...SHOP, "src/clock.ts": CLOCK.replace("@Service\n", "") };

export const TYPE_ERROR = { "src/wrong.ts": 'export const count: number = "one";\n' };

/** Gives one warning: nothing opens this scope. */
export const WARNING = {
  "src/cart.ts": 'import { Scope, Service } from "hairspring";\n@Service @Scope("requets") export class Cart {}\n',
};
