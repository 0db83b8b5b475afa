import { each, inScope } from "./helpers.mjs";

function provide(injector) {
  return ({ name, key, scope }) =>
    `${injector} = ${injector}.provideClass("${key}", ${name}${scope === "prototype" ? ", Scope.Transient" : ""});`;
}

// Each provider is a link in a chain that a lookup walks, so the prototypes get a branch of their own.
const injectorOf = ({ scope }) => (scope === "prototype" ? "transients" : "injector");

export default {
  name: "typed-inject",
  setting:
    "`provideClass`, with the beans that are looked up at the near end of the chain; a child injector, disposed, for a request",
  member: ({ uses }) => uses.length > 0 && `  static inject = ${JSON.stringify(uses.map(({ key }) => key))} as const;`,
  prelude: 'import { createInjector, Scope } from "typed-inject";',
  setUp(beans) {
    const transients = inScope(beans, "prototype");
    const chain = inScope(beans, "singleton").map(({ name, key }) => `.provideClass("${key}", ${name})`);
    return [
      // Untyped, since the type of a chain of 1,000 providers is too deep for the checker.
      `const injector = (createInjector() as any)${chain.join("\n")};`,
      ...(transients.length > 0 ? ["let transients = injector;", each(transients, provide("transients"))] : []),
    ].join("\n");
  },
  get: (bean) => `${injectorOf(bean)}.resolve("${bean.key}")`,
  request: (beans) => ({
    open: `const child = injector.createChildInjector();\nlet scope = child;\n${each(beans, provide("scope"))}`,
    get: ({ key }) => `scope.resolve("${key}")`,
    close: "await child.dispose();",
  }),
};
