import { each, inScope } from "./helpers.mjs";

const construct = ({ name, uses }) => `new ${name}(${uses.map(get).join(", ")})`;

function get(bean) {
  return bean.scope === "prototype" ? construct(bean) : bean.key;
}

export default {
  name: "hand-written",
  setting: "`const` and `new`",
  setUp: (beans) => each(inScope(beans, "singleton"), (bean) => `const ${bean.key} = ${construct(bean)};`),
  get,
  request: () => ({ get: construct }),
};
