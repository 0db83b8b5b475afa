import { Order, workloadOf } from "./order.js";

export const { valid, invalid, facts } = workloadOf(Order);
