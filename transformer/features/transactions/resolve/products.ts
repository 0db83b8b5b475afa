// Transactions that a factory's product does not get, since its declared type hides them.
import { methodsOf } from "../../../model/classes.js";
import { annotationNamed, inheritedAnnotation } from "../../../model/constants.js";
import { methodsWith } from "../../../model/weave.js";
import { hiddenBy, type ProductRule } from "../../../resolve/weave/products.js";
import { methodLabel } from "../../../resolve/weave/targets.js";
import { TRANSACTION } from "./declared.js";

export const HIDDEN_TRANSACTIONS: ProductRule = {
  diagnostic: "hidden-transactional",
  classes: "possible",
  lostIn(bean, made) {
    const woven = methodsWith(bean, TRANSACTION);
    const method = methodsOf(made).find(
      (each) => inheritedAnnotation(each, "Transactional") && !woven.includes(each.member.name),
    );
    if (method) return [`the @Transactional of ${methodLabel(method.member)}`];
    const hidden = woven.length > 0 ? [] : hiddenBy(bean, made);
    const owner = hidden.find((each) => annotationNamed(each, "Transactional"));
    return owner ? [`the @Transactional of ${owner.name}`] : [];
  },
};
