// Times a bundle from before its import to its root bean.
import { performance } from "node:perf_hooks";
import { pathToFileURL } from "node:url";
import { report } from "../lib/probe.mjs";
import { reachable } from "./reachable.mjs";

const url = pathToFileURL(process.argv[2]).href;
const start = performance.now();
const { root } = await import(url);
const time = performance.now() - start;
report({ time }, { value: root.value, beans: reachable(root) });
