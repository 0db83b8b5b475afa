// Under a development server, a call that starts a context first closes what it started before the last reload.
import { digest } from "../changes/fingerprint.js";
import { appendix, beforeStarts, helper, helperImport, startsContext, wrapStarts } from "./amendments.js";
import type { Amendment, StartCall } from "./amendments.js";

/** A function declaration: there before the module's first statement, and a new object in each run. */
export const RUN = helper("run");

export const RUN_DECLARATION = appendix(`function ${RUN}() {}`);

/** `bundle` and `run` are code. The first tells apart the copies of a module that live in one process. */
export function restartingCode(path: string, call: StartCall, bundle: string, run = RUN): string {
  const place = `{ file: "${digest(path)}", call: "${call.index} " + ${bundle}, run: ${run}, isAsync: ${call.isAsync} }`;
  return `${helper("restarting")}(${call.starter}, ${place})`;
}

export function closingOnReload(bundle = ""): Amendment {
  return (edits, { path }) => {
    if (!startsContext(edits)) return edits;
    const wrapped = wrapStarts(edits, (call) => restartingCode(path, call, JSON.stringify(bundle)));
    return [...beforeStarts(wrapped, [helperImport("restarting")]), RUN_DECLARATION];
  };
}
