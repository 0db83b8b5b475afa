import { Component } from "hairspring";
export interface Calculator {
  div(a: number, b: number): number;
}
@Component
export class Basic implements Calculator {
  div(a: number, b: number) {
    if (!b) throw new RangeError("zero");
    console.log("div");
    return a / b;
  }
}
