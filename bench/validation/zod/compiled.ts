import * as z from "zod";
import { Order, workloadOf } from "./order.js";

export const { valid, invalid, facts } = workloadOf(z.compile(Order, { strict: true }));
