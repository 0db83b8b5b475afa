import { Component, Profile, createContext } from "hairspring";
import { withContext } from "hairspring/test";

interface Clock {
  now(): number;
}
@Component("clock")
class SystemClock implements Clock {
  constructor() {
    console.log("real clock");
  }
  now() {
    return 0;
  }
}
class FakeClock implements Clock {
  time = 7;
  now() {
    return this.time;
  }
}
@Component
class Shop {
  constructor(readonly clock: Clock) {}
}
@Component
@Profile("trial")
class Banner {}

await withContext([Shop, SystemClock], { beans: { clock: new FakeClock() } }, (shop: Shop, clock: FakeClock) => {
  clock.time++;
  console.log(shop.clock.now());
});
await withContext([Banner], { profiles: ["trial"] }, (banner?: Banner) => console.log(banner));
await withContext([Banner], (banner?: Banner) => console.log(banner));
const parent = await createContext(SystemClock);
await withContext(Shop, { parent }, (shop: Shop, clock: Clock) => console.log(shop.clock === clock));
console.log(parent.get(SystemClock).now());
