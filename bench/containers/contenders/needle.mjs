import { bottomUp, each, inScope } from "./helpers.mjs";

const bind = (container, beans) => each(beans, ({ name }) => `${container}.bind(${name});`);

export default {
  name: "@needle-di/core",
  setting: "explicit `bind`s, no decorators; a child container for a request; 1,000 beans are resolved bottom-up",
  lacksPrototypes: true,
  library: 'import { inject } from "@needle-di/core";',
  parameter: ({ name }) => `: ${name} = inject(${name})`,
  prelude: 'import { Container } from "@needle-di/core";',
  setUp: (beans) =>
    `const container = new Container();\n${bind("container", inScope(beans, "singleton"))}\n${bottomUp(beans)}`,
  get: ({ name }) => `container.get(${name})`,
  request: (beans) => ({
    open: `const scope = container.createChild();\n${bind("scope", beans)}`,
    get: ({ name }) => `scope.get(${name})`,
  }),
};
