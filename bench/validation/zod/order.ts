import * as z from "zod";
import { POSTCODE } from "../shared/orders.js";
import { workload } from "../shared/workload.js";

export const Order = z.object({
  reference: z.string().min(3).max(40),
  email: z.email(),
  age: z.number().min(18).max(130),
  address: z.object({ street: z.string().min(1), postcode: z.string().regex(POSTCODE) }),
  lines: z.array(z.object({ article: z.string().min(1), quantity: z.number().min(1).max(99) })).min(1),
});

const NONE: z.core.$ZodIssue[] = [];

export function workloadOf(schema: typeof Order) {
  return workload({
    prepare: (order): unknown => order,
    validate: (order) => schema.safeParse(order).error?.issues ?? NONE,
    pathsOf: ({ path }) => [path.join(".")],
  });
}
