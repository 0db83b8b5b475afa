// What the class behind a factory's product asks for, and does not get.
import type { BeanDefinition } from "../../model/beans.js";
import { fieldsOf, methodsOf, supertypeOf } from "../../model/classes.js";
import { annotationNamed } from "../../model/constants.js";
import type { NamedType } from "../../model/declarations.js";
import { ours, withoutNullish } from "../../model/types.js";
import { checkProducts, hiddenBy, type ProductRule } from "../weave/products.js";
import type { RuleInput } from "./input.js";

const WIRING = ["Autowired", "ByName", "Value", "PostConstruct", "PreDestroy", "EventListener"];
const FEATURES = ["TransactionalEventListener", "Validated"];
const CONTRACTS = [
  "InitializingBean",
  "DisposableBean",
  "SmartLifecycle",
  "BeanNameAware",
  "BeanFactoryAware",
  "ApplicationContextAware",
];

/** The first of these annotations or interfaces that a class has, and that the bean's declared type lacks. */
function hiddenIn(bean: BeanDefinition, made: NamedType, annotations: string[], interfaces: string[]): string[] {
  const hidden = hiddenBy(bean, made);
  const members = [...fieldsOf(made), ...methodsOf(made)].map(({ member }) => member);
  for (const subject of [...hidden, ...members.filter(({ owner }) => hidden.includes(owner))]) {
    const name = annotations.find((each) => annotationNamed(subject, each));
    if (name) return [`the @${name} of ${subject.name}`];
  }
  const declared = withoutNullish(bean.type);
  const contract = interfaces.find((name) => supertypeOf(made, ours(name)) && !supertypeOf(declared, ours(name)));
  return contract ? [`its being a ${contract}`] : [];
}

const HIDDEN_WIRING: ProductRule = {
  diagnostic: "hidden-annotation",
  lostIn: (bean, made) =>
    hiddenIn(bean, made, [...WIRING, ...FEATURES, "Aspect", "Bean"], [...CONTRACTS, "BeanPostProcessor"]),
};

/** These decide which beans there are, or what happens to all of them, so they cannot wait for the run. */
function checkRoles({ draft: { report } }: RuleInput, bean: BeanDefinition): void {
  const { cases = [], handsOn = [] } = bean.product ?? {};
  for (const made of handsOn.length > 0 ? [] : cases.flatMap((each) => each.made ?? [])) {
    const lost =
      cases.length > 1
        ? hiddenIn(bean, made, ["Bean", "ConfigurationProperties", "Aspect"], ["BeanPostProcessor"])
        : hiddenIn(bean, made, ["Bean", "ConfigurationProperties"], []);
    for (const what of lost) {
      report(
        "hidden-annotation",
        bean.location,
        `${bean.name} is not typed ${made.declaration.name}, so ${what} has no effect.`,
        {
          remedy: `Give ${made.declaration.name} a method of its own that is typed by it.`,
        },
      );
    }
  }
}

export function checkProductWiring(input: RuleInput): void {
  const { project, beans, report } = input.draft;
  checkProducts(project, beans, HIDDEN_WIRING, report);
  for (const bean of beans) if (bean.role === "declared") checkRoles(input, bean);
}
