// The injections and callbacks of the class behind a factory's product.
import { fieldsOf, methodsOf } from "../../model/classes.js";
import { annotationNamed } from "../../model/constants.js";
import { checkProducts, hiddenBy, type ProductRule } from "../weave/products.js";
import type { RuleInput } from "./input.js";

const WIRING = ["Autowired", "ByName", "Value", "PostConstruct", "PreDestroy", "EventListener"];

const HIDDEN_WIRING: ProductRule = {
  diagnostic: "hidden-annotation",
  classes: "returned",
  lostIn(bean, made) {
    const hidden = hiddenBy(bean, made);
    for (const { member } of [...fieldsOf(made), ...methodsOf(made)]) {
      const name = hidden.includes(member.owner) && WIRING.find((each) => annotationNamed(member, each));
      if (name) return [`the @${name} of ${member.name}`];
    }
    return [];
  },
};

export function checkProductWiring({ draft: { project, beans, report } }: RuleInput): void {
  checkProducts(project, beans, HIDDEN_WIRING, report);
}
