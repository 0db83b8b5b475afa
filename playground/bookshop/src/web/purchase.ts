import { Digits, Max, Min, Pattern } from "hairspring/validation";

/** The body of `POST /purchases`. */
export class Purchase {
  @Pattern(/^\d{4,13}$/) isbn!: string;
  @Digits({ integer: 9, fraction: 0 }) @Min(1) @Max(20) quantity: number = 1;
}
