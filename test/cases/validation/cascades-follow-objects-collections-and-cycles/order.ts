import { Valid, type Checked } from "hairspring/validation";
import { Entity, Line, Name, type Address } from "./model.js";
type Payment =
  { kind: "card"; number: Checked<string, { notBlank: true }> } | { kind: "cash"; amount: Checked<number, { min: 1 }> };
export class Order extends Entity {
  @Name name = "abc";
  @Valid lines: Line[] = [];
  @Valid bySku = new Map<string, Line>();
  @Valid byName: Record<string, Line[]> = {};
  @Valid extras = new Set<Line>();
  @Valid address?: Address;
  @Valid payment?: Payment;
  tags: Checked<string, { notBlank: true }>[] = [];
  unchecked?: Line;
}
