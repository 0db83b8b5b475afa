// `withContext` and `sharedContext`.
import { printPlain } from "../../emit/expressions.js";
import { once } from "../../model/once.js";
import type { PluginFactory } from "../plugin.js";
import { readTests } from "./resolve/requests.js";

export const testing: PluginFactory = (project, report) => {
  const tests = once(() => readTests(project, report));
  return {
    requests: () => tests().requests,
    rewrite(editors) {
      for (const [{ location, argumentsStart }, runner] of tests().sharing) {
        const editor = editors.of(location.file);
        editor.dependsOnProgram = true;
        editor.replace({ start: location.start, end: argumentsStart }, `${printPlain(runner, editor)}(`);
      }
    },
  };
};
