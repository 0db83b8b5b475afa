// Chooses among the overloads of a constructor or a factory method, by the arguments that a `<bean>` gives.
import type { Creation } from "../../../model/beans.js";
import { takesAnything } from "../../../model/classes.js";
import type { Parameter, Signature, Type } from "../../../model/declarations.js";
import { exactKey } from "../../../model/type-text.js";
import { displayType } from "../../../model/types.js";
import { productTypeOf } from "../../../resolve/beans/definitions.js";
import type { Draft } from "../../../resolve/draft.js";
import { isA } from "../../../resolve/matching/fit.js";
import type { XmlArgument } from "../model.js";
import { fitArguments, isMarked, type Callee } from "./arguments.js";
import type { Site } from "./site.js";

type Called = Omit<Callee, "parameters">;

export function takes({ parameters }: Signature, count: number): boolean {
  const required = parameters.filter(({ optional, rest }) => !optional && !rest).length;
  return required <= count && (count <= parameters.length || parameters.some(({ rest }) => rest));
}

/** For a choice that is made while beans are still being declared. One that is not there yet fits anywhere. */
export function siteSoFar(draft: Draft): Site {
  return {
    draft,
    inner: () => undefined,
    collection: () => undefined,
    isBroken: (name) => draft.named(name).length === 0,
    isAbstract: () => false,
  };
}

function fits(site: Site, callee: Callee, given: readonly XmlArgument[]): boolean {
  let isSound = true;
  const draft = Object.create(site.draft, { report: { value: () => (isSound = false) } }) as Draft;
  fitArguments({ ...site, draft }, callee, given);
  return isSound;
}

/** Those that the arguments fit without an error, first those that need no further argument. */
export function fittingOverloads(
  site: Site,
  called: Called,
  overloads: readonly Signature[],
  given: readonly XmlArgument[],
): Signature[] {
  const fitting = overloads.filter(({ parameters }) => fits(site, { ...called, parameters }, given));
  return fitting.toSorted((a, b) => Number(takes(b, given.length)) - Number(takes(a, given.length)));
}

/** `making.parameters` were chosen before every bean was known, or are those of a constructor's implementation. */
export function chosenParameters(
  site: Site,
  called: Called,
  making: {
    readonly type: Type;
    readonly creation: Creation;
    readonly parameters: readonly Parameter[];
    readonly overloads: readonly Signature[];
  },
  given: readonly XmlArgument[],
): readonly Parameter[] {
  const { type, creation, parameters, overloads } = making;
  const [first, second] = fittingOverloads(site, called, overloads, given);
  if (!first) return parameters;
  if (creation.kind === "constructor") {
    const injects = !takesAnything(parameters) && (called.autowired || parameters.some(isMarked));
    const isUndecided = second !== undefined && !takesAnything(parameters);
    return (injects || isUndecided) && fits(site, { ...called, parameters }, given) ? parameters : first.parameters;
  }
  const made = productTypeOf(first.returns);
  if (exactKey(made) !== exactKey(type) && !isA(made, type)) {
    const message = `The overload of ${called.label} that these arguments fit returns ${displayType(made)}, which was not known in time.`;
    site.draft.report("invalid-bean", called.location, message, {
      remedy: "Declare its arguments as beans above it, and refer to them.",
    });
  }
  return first.parameters;
}
