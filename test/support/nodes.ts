import { execFileSync } from "node:child_process";
import path from "node:path";

const majorOf = (node: string) => parseInt(String(execFileSync(node, ["--print", "process.versions.node"])));
const others = (process.env.OTHER_NODES ?? "").split(path.delimiter).filter(Boolean);

/** The Node that runs the tests and those in OTHER_NODES, by major version. */
export const NODES = new Map([process.execPath, ...others].map((node) => [majorOf(node), node]));

if (others.length === 0) console.log("SKIPPED: the tests on other versions of Node, because OTHER_NODES is not set.");
