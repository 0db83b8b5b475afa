import path from "node:path";
import { runNode } from "../../lib/compare.mjs";
import { each } from "./helpers.mjs";

const REGISTER = { singleton: "registerSingleton", prototype: "registerTransient" };

export default {
  name: "@wessberg/di",
  setting: "compiled by `@wessberg/di-compiler`",
  // Its own way to keep the imports of registered classes does not work with these modules.
  compilerOptions: { verbatimModuleSyntax: true },
  compile(folder) {
    runNode([path.join(import.meta.dirname, "wessberg-compiler.mjs"), folder]);
    return { entryPoints: ["out/main.js"] };
  },
  prelude: 'import { DIContainer } from "@wessberg/di";',
  setUp: (beans) =>
    `const container = new DIContainer();\n${each(beans, ({ name, scope }) => `container.${REGISTER[scope]}<${name}>();`)}`,
  get: ({ name }) => `container.get<${name}>()`,
};
