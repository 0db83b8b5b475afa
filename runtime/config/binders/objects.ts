import type { Problem } from "../problems.js";
import { kebabCase } from "../sources.js";
import type { Maker } from "../values.js";
import { isMisshapen, type Binder } from "./place.js";

type Constructor = new (...given: unknown[]) => object;
type BoundField = readonly [name: string, binder: Binder, required?: boolean];

/** A class with its constructor's parameters; with `true`, the instance that is there; else a plain object. */
export function bindObject(
  fields: readonly BoundField[],
  type?: Constructor | true,
  parameters: readonly BoundField[] = [],
): Binder {
  return (place) => {
    const problems: Problem[] = [];
    const bind = ([name, binder, required = false]: BoundField): Maker | undefined => {
      const [key, shown] = [`${place.key}.${name}`, `${place.shown}.${kebabCase(name)}`];
      return binder({ ...place, key, shown, label: `${place.label}.${name}`, required, problems });
    };
    const [given, makers] = [parameters.map(bind), fields.map(bind)];
    const own = problems.filter(({ stray }) => !stray);
    const untouched = ![...given, ...makers].some(Boolean) && own.every((problem) => problem.unset);
    if (isMisshapen(place, "object", "an object", untouched && place.required && own.length > 0)) return undefined;
    for (const problem of problems) if (problem.stray) place.problems.push(problem);
    if (untouched && !place.required) return undefined;
    for (const problem of own) place.problems.push({ ...problem, unset: untouched });
    return (current) => {
      // A plain default may be a constant that others share, so it is copied.
      if (!type) return assign({ ...(current as object) }, fields, makers);
      if (type === true) return assign(current, fields, makers);
      const kept = given.length === 0 ? current : undefined;
      return assign(kept ?? new type(...given.map((make) => make?.())), fields, makers);
    };
  };
}

function assign(object: unknown, fields: readonly BoundField[], makers: readonly (Maker | undefined)[]): unknown {
  const target = object as Record<string, unknown>;
  fields.forEach(([name], index) => {
    const make = makers[index];
    if (make) target[name] = make(target[name]);
  });
  return target;
}
