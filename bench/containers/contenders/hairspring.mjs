import { withHairspring } from "../../lib/project.mjs";

export default {
  name: "Hairspring",
  setting: "`@Component` classes found by `createContextSync()`; `openScope` and `close` for a request",
  compile: withHairspring,
  library: 'import { Component, Scope } from "hairspring";',
  decorate: ({ scope }) => (scope === "singleton" ? "@Component" : `@Component @Scope("${scope}")`),
  prelude: 'import { createContextSync } from "hairspring";',
  setUp: () => "const context = createContextSync();",
  get: ({ name }) => `context.get(${name})`,
  request: () => ({
    open: 'const scope = context.openScope("request");',
    get: ({ name }) => `scope.get(${name})`,
    close: "await scope.close();",
  }),
};
