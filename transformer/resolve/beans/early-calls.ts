// Whether a `@Bean` method can make its bean while its configuration is still being constructed.
import type { BeanDefinition } from "../../model/beans.js";
import { lineageOf } from "../../model/classes.js";
import type { Field, Method, Type } from "../../model/declarations.js";
import { fieldsTouchedBy, selfUsesFrom, type Code } from "../../model/self-calls.js";

/** An initialiser or a constructor. */
export interface Construction {
  readonly code: Code;
  /** The fields that have their values by the time that it runs. */
  readonly ready: readonly Field[];
}

/** The code that `new` runs and that uses `this`, in order. */
export function constructionOf(type: Type): Construction[] {
  const steps: Construction[] = [];
  const ready: Field[] = [];
  for (const { declaration: owner } of lineageOf(type).toReversed()) {
    const fields = owner.fields.filter((field) => !field.static && field.form !== "accessor");
    for (const field of fields.filter(({ form, hasInitializer }) => form === "field" && hasInitializer)) {
      const holdsFunction = owner.methods.some(({ name }) => name === field.name);
      if (!holdsFunction && field.selfCalls?.length) steps.push({ code: field, ready: [...ready] });
      ready.push(field);
    }
    // Where fields are defined the standard way, parameter properties are assigned after the initialisers have run.
    ready.push(...fields.filter(({ form }) => form === "parameter"));
    const selfCalls = owner.ownConstructor?.selfCalls ?? [];
    if (selfCalls.length > 0)
      steps.push({ code: { name: "constructor", owner, static: false, selfCalls }, ready: [...ready] });
    ready.push(...fields);
  }
  return steps;
}

/** The bean must come out as it would have in its turn. */
export function whyNotEarly(
  config: BeanDefinition,
  { code, ready }: Construction,
  bean: BeanDefinition,
  method: Method,
): string | undefined {
  const during = "the configuration is still being constructed";
  if (method.parameters.length > 0 || bean.dependsOn.length > 0) return `${during}, and the method needs other beans`;
  const injected = config.injections.flatMap((injection) => [...(fieldsTouchedBy(config.type, injection) ?? [])]);
  // What a constructor names before its first call on `this`, it has set by then.
  const uses = code.name === "constructor" ? code.selfCalls! : [];
  const setAbove = uses.slice(
    0,
    uses.findIndex(({ deferred }) => !deferred),
  );
  for (const { member, isLater } of selfUsesFrom(config.type, method)) {
    if (isLater || !member || member.static || member.form === "method" || member.form === "accessor") continue;
    const isReady = [...ready, ...setAbove].some(({ name }) => name === member.name);
    if (!isReady || injected.includes(member.name))
      return `${during}, and the method uses ${member.name}, which is set later`;
  }
  return undefined;
}
