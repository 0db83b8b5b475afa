import { Component } from "hairspring";

@Component
export class Stock {
  lowerStock(isbn: string, quantity: number) {
    return `${isbn} -${quantity}`;
  }
  // These parameters are named like the aspect, and like a variable of the wrapper.
  read(meter: string, result: string) {
    return `${meter} ${result}`;
  }
}
