// Times a bundle from before its import to the end of its first request.
import { performance } from "node:perf_hooks";
import { pathToFileURL } from "node:url";
import { report } from "../lib/probe.mjs";

const url = pathToFileURL(process.argv[2]).href;
const start = performance.now();
const { loop } = await import(url);
const result = await loop(1);
report({ time: performance.now() - start }, result);
