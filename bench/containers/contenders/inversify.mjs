import { DECORATOR_METADATA } from "../../lib/project.mjs";
import { bottomUp, each, inScope } from "./helpers.mjs";

function bind(container, beans) {
  const lifetime = (scope) => (scope === "prototype" ? "inTransientScope" : "inSingletonScope");
  return each(beans, ({ name, scope }) => `${container}.bind(${name}).toSelf().${lifetime(scope)}();`);
}

export default {
  name: "inversify",
  setting:
    "`jitless: false` for lookups and prototypes, and the default for a start; a child container " +
    "for a request, given its singleton, since `inRequestScope` lasts for one `get`; 1,000 beans are resolved bottom-up",
  compilerOptions: DECORATOR_METADATA,
  library: 'import { injectable } from "inversify";',
  decorate: () => "@injectable()",
  prelude: 'import { Container } from "inversify";',
  setUp(beans) {
    const options = inScope(beans, "prototype").length > 0 ? "{ jitless: false }" : "";
    const bindings = bind("container", inScope(beans, "singleton", "prototype"));
    return `const container = new Container(${options});\n${bindings}\n${bottomUp(beans)}`;
  },
  get: ({ name }) => `container.get(${name})`,
  request(beans) {
    // A child plans each graph anew, down to its leaves, unless the singleton is handed to it.
    const [{ name: root }] = beans[0].uses;
    return {
      open: [
        "const scope = new Container({ parent: container });",
        `scope.bind(${root}).toConstantValue(container.get(${root}));`,
        bind("scope", beans),
      ].join("\n"),
      get: ({ name }) => `scope.get(${name})`,
    };
  },
};
