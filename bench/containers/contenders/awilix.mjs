import { each } from "./helpers.mjs";

const LIFETIME = { singleton: ".singleton()", prototype: ".transient()", request: ".scoped()" };

// Minifying renames parameters, which rules the CLASSIC mode out; a factory keeps the classes as the others have them.
function register({ name, key, scope, uses }) {
  const keys = uses.map((used) => used.key);
  const cradle = uses.length > 0 ? `{ ${[...new Set(keys)]} }: any` : "";
  return `  ${key}: asFunction((${cradle}) => new ${name}(${keys}))${LIFETIME[scope]},`;
}

export default {
  name: "awilix",
  setting: "the browser build, `asFunction` in the `PROXY` mode; `createScope` and `dispose` for a request",
  prelude: 'import { asFunction, createContainer } from "awilix/browser";',
  setUp: (beans) => `const container = createContainer();\ncontainer.register({\n${each(beans, register)}\n});`,
  get: ({ name, key }) => `container.resolve<${name}>("${key}")`,
  request: () => ({
    open: "const scope = container.createScope();",
    get: ({ name, key }) => `scope.resolve<${name}>("${key}")`,
    close: "await scope.dispose();",
  }),
};
