import { DECORATOR_METADATA } from "../../lib/project.mjs";

const DECORATOR = {
  singleton: "@singleton()",
  prototype: "@injectable()",
  request: "@scoped(Lifecycle.ContainerScoped)",
};

export default {
  name: "tsyringe",
  setting: "decorators with `reflect-metadata`; a child container, disposed, for a request",
  compilerOptions: DECORATOR_METADATA,
  library: 'import { injectable, Lifecycle, scoped, singleton } from "tsyringe";',
  decorate: ({ scope }) => DECORATOR[scope],
  prelude: 'import "reflect-metadata";\nimport { container } from "tsyringe";',
  setUp: () => "",
  get: ({ name }) => `container.resolve(${name})`,
  request: () => ({
    open: "const scope = container.createChildContainer();",
    get: ({ name }) => `scope.resolve(${name})`,
    close: "await scope.dispose();",
  }),
};
