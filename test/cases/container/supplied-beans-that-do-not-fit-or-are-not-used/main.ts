import { Component, createContext } from "hairspring";
interface Clock {
  now(): number;
}
@Component("clock")
class Real implements Clock {
  now() {
    return 1;
  }
}
@Component
class Use {
  constructor(readonly clock: Clock) {}
}
await createContext([Real, Use], { beans: { clock: { today: 1 }, clok: 2 } });
