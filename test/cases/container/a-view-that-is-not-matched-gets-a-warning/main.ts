import { Service, createContext } from "hairspring";

@Service
class Metrics {
  count() {}
  flush() {}
}

@Service
class Cart {
  constructor(
    readonly some?: Partial<Metrics>,
    readonly all?: Required<Metrics>,
    readonly both?: Pick<Metrics, "count"> & Pick<Metrics, "flush">,
    readonly overrides: Partial<Metrics> = {},
  ) {}
}

console.log((await createContext()).get(Cart).overrides);
