// The first overload whose beans are there is used.
import { Component, createContext } from "hairspring";
@Component
class Clock {
  now = 7;
}
@Component
class Timer {
  given;
  constructor(zone: string, offset: number);
  constructor(clock: Clock);
  constructor(first: unknown, _offset?: number) {
    this.given = first;
  }
}
console.log((await createContext()).get(Timer).given);
