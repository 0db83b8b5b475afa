import { Email, Max, Min, NotEmpty, NotNull, Pattern, Size, Valid, validate } from "hairspring/validation";
import { POSTCODE } from "../shared/orders.js";
import { workload } from "../shared/workload.js";

class Address {
  @NotEmpty street!: string;
  @NotNull @Pattern(POSTCODE) postcode!: string;
}

class Line {
  @NotEmpty article!: string;
  @NotNull @Min(1) @Max(99) quantity!: number;
}

class Order {
  @NotNull @Size({ min: 3, max: 40 }) reference!: string;
  @NotNull @Email email!: string;
  @NotNull @Min(18) @Max(130) age!: number;
  @NotNull @Valid address!: Address;
  @NotEmpty @Valid lines!: Line[];
}

export const { valid, invalid, facts } = workload({
  prepare: (order): unknown => order,
  validate: (order) => validate(Order, order),
  pathsOf: ({ path }) => [path.replace(/\[(\d+)\]/g, ".$1")],
});
