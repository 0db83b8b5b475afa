// Fields whose function is made where no layer can go around it, such as `save = makeSaver(sql)`.
import type { BeanDefinition } from "../../../model/beans.js";
import { fieldsOf } from "../../../model/classes.js";
import type { Field } from "../../../model/declarations.js";
import { typesOf } from "../../../model/products.js";
import { withoutNullish } from "../../../model/types.js";
import { isInjected } from "../../../resolve/beans/members.js";
import type { Draft } from "../../../resolve/draft.js";
import { mayBePromise } from "../../../resolve/weave/targets.js";
import { classAnnotation } from "./coverage.js";

/** Completes "Orders.save ...". */
function problemOf(field: Field): string | undefined {
  if (!field.strayFunction || isInjected(field)) return undefined;
  const type = withoutNullish(field.type);
  if (field.strayFunction === "passed") {
    // These hold the result of a function that has run, and offer none to call.
    return type.kind === "array" || mayBePromise(type) ? undefined : "passes its function to another";
  }
  const signature = type.kind === "named" ? type.declaration.aliased : type;
  const isAsync = signature?.kind === "function" && mayBePromise(signature.returns);
  return isAsync ? "gets a function that is not written in its initialiser or the constructor" : undefined;
}

export function checkWrappedFields({ report }: Draft, bean: BeanDefinition): void {
  for (const type of typesOf(bean)) {
    for (const { member: field } of fieldsOf(type)) {
      const annotation = !field.static && field.visibility === "public" && classAnnotation(type, field);
      const problem = annotation && problemOf(field);
      if (!problem) continue;
      const message = `${field.owner.name}.${field.name} ${problem}, so it runs without the class's transaction.`;
      report("skipped-transaction", field.location, message, {
        notes: [{ label: "asked for by", text: "@Transactional", location: annotation.location }],
      });
    }
  }
}
