// Transactions that a factory's product does not get, since it cannot be followed to its class.
import { methodsOf } from "../../../model/classes.js";
import { annotationNamed, inheritedAnnotation } from "../../../model/constants.js";
import { hiddenBy, type ProductRule } from "../../../resolve/weave/products.js";
import { methodLabel } from "../../../resolve/weave/targets.js";
import { TRANSACTION } from "./declared.js";

export const HIDDEN_TRANSACTIONS: ProductRule = {
  diagnostic: "hidden-transactional",
  lostIn(bean, made) {
    // Only what the declared type has is sure to reach a class that is none of the product's cases.
    const woven = bean.woven
      .filter(({ method, layers }) => !method.productCase?.made && layers.some(({ role }) => role === TRANSACTION))
      .map(({ method }) => method.name);
    const method = methodsOf(made).find(
      (each) => inheritedAnnotation(each, "Transactional") && !woven.includes(each.member.name),
    );
    if (method) return [`the @Transactional of ${methodLabel(method.member)}`];
    const hidden = woven.length > 0 ? [] : hiddenBy(bean, made);
    const owner = hidden.find((each) => annotationNamed(each, "Transactional"));
    return owner ? [`the @Transactional of ${owner.name}`] : [];
  },
};
