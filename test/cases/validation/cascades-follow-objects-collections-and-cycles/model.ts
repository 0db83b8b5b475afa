import { annotation } from "hairspring";
import { AssertTrue, Min, NotBlank, Size, Valid, constraint, type Checked } from "hairspring/validation";
import type { Order } from "./order.js";
export const Even = constraint<number>((n) => n % 2 === 0, "must be even");
export const Name = annotation(NotBlank, Size({ max: 3 }));
export class Entity {
  @Min(1) id = 1;
}
export class Line extends Entity {
  @Even quantity = 2;
  @Valid order?: Order;
}
export class GiftLine extends Line {
  @NotBlank note = "";
}
export class Page<T> {
  @Valid items: T[] = [];
}
export interface Address {
  zip: Checked<string, { pattern: "\\d{5}" }>;
}
export class Period {
  @Min(0) #secret = -1;
  constructor(
    readonly from: number,
    readonly to: number,
  ) {}
  @AssertTrue({ message: "must not end before it starts" }) get ordered() {
    return this.from <= this.to;
  }
  secret() {
    return this.#secret;
  }
}
