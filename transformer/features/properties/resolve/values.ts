// The value of a point with `@Value` or `Value<T, "...">`.
import { tryResolving } from "../../../../runtime/config/resolution.js";
import { withoutScheme } from "../../../../runtime/resources/paths.js";
import type { BeanDefinition, Expression, InjectionPoint } from "../../../model/beans.js";
import { annotationNamed, textOf } from "../../../model/constants.js";
import type { Type } from "../../../model/declarations.js";
import { arrayOf, callOf, literal, wiringHelper } from "../../../model/expressions.js";
import { displayType, markOf, unionMembers } from "../../../model/types.js";
import type { Draft } from "../../../resolve/draft.js";
import { contextFiles, anchored, checkedFilesAt, isClasspath } from "../../resources/index.js";
import { placeholdersOf, type Template } from "../model.js";
import { MAX_DEPTH, parseTemplate } from "../read/placeholders.js";
import { contextProperties } from "./context-properties.js";
import { conversionOf, textReader, type Conversion, type Locations } from "./conversions.js";
import { expressionOf, holdsDate } from "./literals.js";

/** What stands for a value after an error. */
const FAILED = literal(undefined);

interface Asking {
  readonly draft: Draft;
  readonly point: InjectionPoint;
  readonly holder: BeanDefinition | undefined;
  readonly conversion: Conversion;
}

export function isValuePoint(point: InjectionPoint): boolean {
  return annotationNamed(point, "Value") !== undefined || markOf(point.type, "Value") !== undefined;
}

/** `undefined` where it is not a constant, which is reported elsewhere. */
function textAt(point: InjectionPoint): string | undefined {
  const argument = markOf(point.type, "Value")?.argument;
  return argument?.kind === "literal" ? String(argument.value) : textOf(annotationNamed(point, "Value")?.arguments[0]);
}

function declaredType({ type, hasDefault }: InjectionPoint): Type {
  // `readonly size = 1` has the type `1`, which nobody means as the only value allowed.
  return type.kind === "literal" && hasDefault ? { kind: "primitive", name: typeof type.value as "string" } : type;
}

function isOptional({ optional, type }: InjectionPoint): boolean {
  return optional || unionMembers(type).some((member) => member.kind === "primitive" && member.name === "undefined");
}

function resourcesAt({ draft, point, holder }: Asking, { written, many }: Locations): Expression {
  const files = contextFiles.of(draft);
  const locations = written.map((location) => anchored(draft, location, point.location));
  for (const location of locations) files.add(checkedFilesAt(draft, location, many, point.location), holder);
  const helper = (name: string, ...rest: Expression[]): Expression =>
    callOf(wiringHelper(name, "resources"), files.expression(), ...rest);
  if (many) return callOf(helper("toResources"), literal(""), arrayOf(locations.map(literal)));
  // Naming the kind keeps the code for files and HTTP out of the output.
  if (isClasspath(locations[0]!)) return helper("embeddedResource", literal(withoutScheme(locations[0]!)));
  return callOf(helper("toResource"), literal(locations[0]));
}

function checkDefaults({ draft, point, conversion }: Asking, text: string): void {
  const byDefault = tryResolving([], (resolver) => resolver.text(text))?.text;
  if (byDefault === undefined || conversion.convert(byDefault) !== undefined) return;
  // `${key:}` is how Spring says that a key may be left out.
  if (byDefault.trim() === "" && isOptional(point)) return;
  const message = `${point.label} needs ${conversion.wanted}, which its default ${JSON.stringify(byDefault)} is not.`;
  draft.report("invalid-default", point.location, message);
}

function readAtStart({ draft, point, holder, conversion }: Asking, text: string, template: Template): Expression {
  const optional = isOptional(point);
  const [properties, files] = [contextProperties.of(draft), contextFiles.of(draft).expression];
  const reader = textReader(properties.lookup(template), conversion, files, point.label, optional);
  const demands = [{ kind: "text", text, conversion } as const];
  return callOf(properties.read({ reader, demands, optional, holder, location: point.location }));
}

export function valueAt(draft: Draft, point: InjectionPoint, holder: BeanDefinition | undefined): Expression {
  const { label, location } = point;
  const [text, conversion] = [textAt(point), conversionOf(declaredType(point))];
  if (text === undefined) return FAILED;
  const annotated = textOf(annotationNamed(point, "Value")?.arguments[0]) ?? text;
  if (annotated !== text) {
    draft.report("invalid-annotation", location, `${label} asks for both "${annotated}" and "${text}".`);
    return FAILED;
  }
  if (!conversion) {
    draft.report(
      "unconvertible-type",
      location,
      `${label} is typed ${displayType(point.type)}, which no text converts to.`,
    );
    return FAILED;
  }
  if (text.includes("#{") && text.includes("}", text.indexOf("#{"))) {
    draft.report(
      "invalid-value",
      location,
      `The value of ${label} is in Spring's expression language, which is not run.`,
      {
        remedy:
          "Write `${key}` for a property, make the point optional for `#{null}`, or compute it in a @Bean method.",
      },
    );
    return FAILED;
  }
  const asking = { draft, point, holder, conversion };
  const template = parseTemplate(text);
  if (!template) {
    draft.report("invalid-value", location, `The value of ${label} nests more than ${MAX_DEPTH} placeholders.`);
    return FAILED;
  }
  if (placeholdersOf(template).length > 0) {
    checkDefaults(asking, text);
    return readAtStart(asking, text, template);
  }
  const value = conversion.convert(template.join(""));
  if (value === undefined) {
    draft.report(
      "invalid-value",
      location,
      `${label} needs ${conversion.wanted}, which ${JSON.stringify(text)} is not.`,
    );
    return FAILED;
  }
  return holdsDate(value)
    ? readAtStart(asking, text, template)
    : expressionOf(value, (found) => resourcesAt(asking, found));
}
