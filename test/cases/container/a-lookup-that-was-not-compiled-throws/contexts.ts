import { createContextSync } from "hairspring";

export interface Payment {
  id: string;
}
export class Card implements Payment {
  id = "card";
}
export class Cash implements Payment {
  id = "cash";
}
export class Voucher {}

export const followed = createContextSync([Card, Cash]);
export const withEmptyLookup = createContextSync([Card, Cash]);
export const escaped = [createContextSync([Card, Cash])][0]!;
