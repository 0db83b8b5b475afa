// A constructor with overloads is injected by its declared signature.
import { Component, createContext } from "hairspring";
@Component
class Clock {
  now = 7;
}
@Component
class Timer {
  clock: Clock;
  constructor(clock: Clock);
  constructor(clock: Clock, offset: number);
  constructor(...given: any[]) {
    this.clock = given[0];
  }
}
console.log((await createContext()).get(Timer).clock?.now);
