// The injection points of parameters and fields.
import type { Expression, InjectionPoint } from "../../model/beans.js";
import { annotationNamed, booleanOf, propertyOf, textOf } from "../../model/constants.js";
import type { Annotated, Annotation, Field, Parameter } from "../../model/declarations.js";
import { injectionOf } from "../../model/expressions.js";
import { classAskedBy, narrowedTo } from "./by-name.js";

export function isNotRequired(subject: Annotated): boolean {
  return booleanOf(propertyOf(annotationNamed(subject, "Autowired")?.arguments[0], "required")) === false;
}

function naming(annotations: readonly Annotation[]): Pick<InjectionPoint, "qualifier" | "nameFirst"> {
  const byName = annotationNamed({ annotations }, "ByName");
  const [given] = byName?.arguments ?? [];
  const qualifier =
    textOf(given) ??
    textOf(propertyOf(given, "name")) ??
    textOf(annotationNamed({ annotations }, "Qualifier")?.arguments[0]);
  return { qualifier, nameFirst: byName !== undefined && qualifier === undefined };
}

/** `callee` is what has the parameter, as a message names it. `outer` are a setter method's annotations. */
export function parameterPoint(
  callee: string,
  parameter: Parameter,
  outer: readonly Annotation[] = [],
): InjectionPoint {
  const { name, hasDefault, location } = parameter;
  const annotations = [...parameter.annotations, ...outer];
  const type = narrowedTo(parameter.type, classAskedBy({ annotations }));
  const optional = parameter.optional || isNotRequired({ annotations });
  const label = `${callee}(${name})`;
  return { name, label, type, optional, hasDefault, annotations, location, ...naming(annotations) };
}

export function parameterInjections(
  callee: string,
  parameters: readonly Parameter[],
  outer: readonly Annotation[] = [],
): Expression[] {
  return parameters.map((parameter) => {
    const value = injectionOf(parameterPoint(callee, parameter, outer));
    return parameter.rest ? { kind: "spread", value } : value;
  });
}

/** `annotations` may be those of a field that this one redeclares. */
export function fieldPoint(owner: string, field: Field, annotations: readonly Annotation[]): InjectionPoint {
  return {
    name: field.name.replace(/^#/, ""),
    label: `${owner}.${field.name}`,
    type: narrowedTo(field.type, classAskedBy({ annotations })),
    optional: field.optional || field.hasInitializer || isNotRequired({ annotations }),
    hasDefault: field.hasInitializer,
    annotations,
    location: field.location,
    ...naming(annotations),
  };
}
