import { defineBean, type BeanDefinition } from "../../model/beans.js";
import { instanceMethod, supertypeOf } from "../../model/classes.js";
import { ours } from "../../model/types.js";

/** An `isSingleton` that can only return `true` is as good as none, and lets the product be part of a cycle. */
function mayRefuseKeeping({ type, creation }: BeanDefinition): boolean {
  const method = instanceMethod(type, "isSingleton");
  if (!method) return false;
  const results = creation.kind === "constructor" && method.form === "method" ? method.returned : undefined;
  return !results?.length || !results.every((result) => result.kind === "plain" && result.isTrue);
}

/** For a `FactoryBean`, gives its names and its rank to its product, which is returned. */
export function splitOffProduct(factory: BeanDefinition): BeanDefinition | undefined {
  const type = supertypeOf(factory.type, ours("FactoryBean"))?.arguments[0];
  if (!type) return undefined;
  const { name, nameGiven, aliases, qualifiers, primary, fallback, order, hidden, annotations, location } = factory;
  const decidesOnKeeping = mayRefuseKeeping(factory);
  factory.name = `&${name}`;
  factory.aliases = aliases.map((alias) => `&${alias}`);
  factory.nameGiven = false;
  return defineBean({
    name,
    nameGiven,
    aliases,
    qualifiers,
    primary,
    fallback,
    order,
    hidden,
    annotations,
    location,
    type,
    candidate: factory.candidate,
    broughtBy: [factory],
    creation: { kind: "product", factory, decidesOnKeeping },
    scope: decidesOnKeeping ? "prototype" : factory.scope,
    lazy: true,
    origin: { reason: `made by the FactoryBean "${factory.name}"`, location },
  });
}
