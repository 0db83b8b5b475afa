import { ArrayNotEmpty, IsEmail, IsNotEmpty, Length, Matches, Max, Min, ValidateNested } from "class-validator";
import { validateSync, type ValidationError } from "class-validator";
import { POSTCODE } from "../shared/orders.js";
import { workload } from "../shared/workload.js";

class Address {
  @IsNotEmpty() street!: string;
  @Matches(POSTCODE) postcode!: string;
}

class Line {
  @IsNotEmpty() article!: string;
  @Min(1) @Max(99) quantity!: number;
}

class Order {
  @Length(3, 40) reference!: string;
  @IsEmail() email!: string;
  @Min(18) @Max(130) age!: number;
  @ValidateNested() address!: Address;
  @ArrayNotEmpty() @ValidateNested({ each: true }) lines!: Line[];
}

function pathsOf({ property, children = [] }: ValidationError): string[] {
  return children.length === 0 ? [property] : children.flatMap(pathsOf).map((path) => `${property}.${path}`);
}

export const { valid, invalid, facts } = workload({
  prepare: (order) =>
    Object.assign(new Order(), order, {
      address: Object.assign(new Address(), order.address),
      lines: order.lines.map((line) => Object.assign(new Line(), line)),
    }),
  validate: (order) => validateSync(order),
  pathsOf,
});
