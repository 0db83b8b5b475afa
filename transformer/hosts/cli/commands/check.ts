import { buildAndReport } from "../build-loop.js";
import type { Run } from "../command.js";

export const run: Run = (invocation) => buildAndReport(invocation, { emit: false });
