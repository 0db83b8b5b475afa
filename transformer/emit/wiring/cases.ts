// What the wiring does to a product only where the run finds that it has a certain class, or is no other bean.
import type { BeanDefinition } from "../../model/beans.js";
import { supertypeOf } from "../../model/classes.js";
import type { ProductCase } from "../../model/declarations.js";
import type { FileEditor } from "../editor.js";

export function printCaseClass(editor: FileEditor, { made }: ProductCase): string {
  return editor.reference(made!.declaration.reference);
}

/** Whether `instance` belongs to this case, and to none before it. */
export function printCaseTest(editor: FileEditor, bean: BeanDefinition, only: ProductCase, instance: string): string {
  const { cases } = bean.product!;
  const test = (each: ProductCase): string => `${instance} instanceof ${printCaseClass(editor, each)}`;
  const { made } = only;
  const earlier = cases
    .slice(0, cases.indexOf(only))
    .filter((each) => !made || supertypeOf(each.made!, made.declaration.key));
  return [...(made ? [test(only)] : []), ...earlier.map((each) => `!(${test(each)})`)].join(" && ");
}
