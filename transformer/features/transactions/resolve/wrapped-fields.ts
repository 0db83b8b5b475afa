// Fields such as `save = debounce(async () => {})`, whose function no layer can go around.
import type { BeanDefinition } from "../../../model/beans.js";
import { fieldsOf } from "../../../model/classes.js";
import { withoutNullish } from "../../../model/types.js";
import type { Draft } from "../../../resolve/draft.js";
import { mayBePromise } from "../../../resolve/weave/targets.js";
import { classAnnotation } from "./coverage.js";

export function checkWrappedFields({ report }: Draft, bean: BeanDefinition): void {
  for (const { member: field } of fieldsOf(withoutNullish(bean.type))) {
    if (!field.wrapsAsyncFunction || field.static || field.visibility !== "public") continue;
    const annotation = classAnnotation(bean, field);
    if (!annotation) continue;
    // These hold the result of a function that has run, and offer none to call.
    if (field.type.kind === "array" || mayBePromise(field.type)) continue;
    const message = `${field.owner.name}.${field.name} passes its function to another, so it runs without the class's transaction.`;
    report("skipped-transaction", field.location, message, {
      notes: [{ label: "asked for by", text: "@Transactional", location: annotation.location }],
      remedy: `Move the body to a method, and pass a plain function that calls it: \`${field.name} = wrap(() => this.method())\`.`,
    });
  }
}
