// The files that one context asks to have embedded.
import type { BeanDefinition, Expression } from "../../../model/beans.js";
import { arrayOf, beanValue } from "../../../model/expressions.js";
import { UNKNOWN } from "../../../model/types.js";
import { addInfrastructure } from "../../../resolve/beans/infrastructure.js";
import type { Draft } from "../../../resolve/draft.js";
import { perContext } from "../../../resolve/per-context.js";
import type { Wanted } from "./embedding.js";

class ContextFiles {
  /** Those with a holder are embedded only if it is in the output. */
  readonly wanted: (Wanted & { readonly holder?: BeanDefinition | undefined })[] = [];
  /** The list of files. It is filled once every context is planned. */
  list: BeanDefinition | undefined;
  loader: BeanDefinition | undefined;

  constructor(private readonly draft: Draft) {}

  readonly expression = (): Expression =>
    beanValue((this.list ??= addInfrastructure(this.draft, "embeddedFiles", UNKNOWN, arrayOf([]))));

  add(files: readonly Wanted[], holder?: BeanDefinition): void {
    for (const file of files) this.wanted.push({ ...file, holder });
  }
}

export const contextFiles = perContext((draft) => new ContextFiles(draft));
