// Background work that a factory's product does not get, since it cannot be followed to its class.
import { methodsOf } from "../../../model/classes.js";
import { inheritedAnnotation } from "../../../model/constants.js";
import { withoutNullish } from "../../../model/types.js";
import type { ProductRule } from "../../../resolve/weave/products.js";
import { methodLabel } from "../../../resolve/weave/targets.js";

export const HIDDEN_WORK: ProductRule = {
  diagnostic: "hidden-background-work",
  lostIn(bean, made) {
    const shown = methodsOf(withoutNullish(bean.type));
    return ["Scheduled", "Async", "DurableEventListener"].flatMap((name) =>
      methodsOf(made)
        .filter((method) => inheritedAnnotation(method, name))
        .filter(({ member }) => !shown.some((own) => own.member.name === member.name && inheritedAnnotation(own, name)))
        .map(({ member }) => `the @${name} of ${methodLabel(member)}`),
    );
  },
};
