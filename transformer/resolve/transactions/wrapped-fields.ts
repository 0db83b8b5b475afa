// Fields such as `save = debounce(async () => {})`, whose function no layer can go around.
import type { BeanDefinition } from "../../model/beans.js";
import { fieldsOf, lineageOf } from "../../model/classes.js";
import { annotationNamed } from "../../model/constants.js";
import { withoutNullish } from "../../model/types.js";
import type { Draft } from "../draft.js";
import { mayBePromise } from "../weave/targets.js";

export function checkWrappedFields({ report }: Draft, bean: BeanDefinition): void {
  const type = withoutNullish(bean.type);
  const annotation = lineageOf(type)
    .map(({ declaration }) => annotationNamed(declaration, "Transactional"))
    .find(Boolean);
  if (!annotation) return;
  for (const { member: field } of fieldsOf(type)) {
    if (!field.wrapsAsyncFunction || field.static || field.visibility !== "public") continue;
    // These hold the result of a function that has run, and offer none to call.
    if (field.type.kind === "array" || mayBePromise(field.type)) continue;
    const message = `${field.owner.name}.${field.name} passes its function to another, so it runs without the class's transaction.`;
    report("skipped-transaction", field.location, message, {
      notes: [{ label: "asked for by", text: "@Transactional", location: annotation.location }],
      remedy: `Move the body to a method, and pass a plain function that calls it: \`${field.name} = wrap(() => this.method())\`.`,
    });
  }
}
