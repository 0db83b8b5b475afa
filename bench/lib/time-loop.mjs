// Times a bundle's exported `(count, keep) => result`. The bundle may also export the `facts` and `steps` of `timeLoop`.
import { pathToFileURL } from "node:url";
import { keep, timeLoop } from "./probe.mjs";

const [file, name] = process.argv.slice(2);
const { [name]: loop, facts, steps } = await import(pathToFileURL(file).href);
// Where the calls are spread over many functions, each reaches the optimiser late.
const STEADY_MS = 400;

await timeLoop((count) => loop(count, keep), facts, steps, STEADY_MS);
