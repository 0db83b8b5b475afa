// Each annotation stands in a place where it means something.
import type { Report } from "../../diagnostics/diagnostic.js";
import type { Annotation } from "../../model/declarations.js";
import { displayType, ours } from "../../model/types.js";
import { canHold, classAskedBy } from "../beans/by-name.js";
import { isInjected } from "../beans/members.js";
import {
  ON_BEAN,
  ON_CLASS,
  ON_INSTANCE_METHOD,
  ON_ONE_POINT,
  has,
  isBean,
  isInjectedParameter,
  isInstanceMethod,
  isSettableField,
  type Objection,
  type Place,
  type PlacementRule,
} from "../places.js";

export function covers({ annotations }: PlacementRule, annotation: Annotation): boolean {
  const { name, key } = annotation.definition;
  return typeof annotations === "function" ? annotations(annotation) : annotations.includes(name) && key === ours(name);
}

const CONTAINER_RULES: readonly PlacementRule[] = [
  { annotations: ["Component", "Service", "Repository", "Controller", "Configuration"], ...ON_CLASS },
  { annotations: ["ComponentScan", "Import"], ...ON_CLASS },
  { annotations: ["Scope"], ...ON_BEAN, once: true },
  { annotations: ["Profile", "Primary", "Fallback", "DependsOn"], ...ON_BEAN },
  {
    annotations: ["Fallback"],
    allows: (place) => !has(place, "Primary"),
    otherwise: () => ({ name: "invalid-annotation", message: "A bean cannot be both @Primary and @Fallback." }),
  },
  {
    annotations: ["Lazy"],
    allows: isBean,
    otherwise: "a class or a @Bean method. To inject a bean lazily, ask for a `Provider<T>`",
    once: true,
  },
  {
    annotations: ["Bean"],
    allows: (place) => place.kind === "method" && !place.subject.computed && !place.subject.generator,
    otherwise: "a named method that returns the bean",
    once: true,
  },
  {
    annotations: ["Autowired"],
    allows: (place) =>
      isSettableField(place) ||
      isInjectedParameter(place) ||
      (isInstanceMethod(place) && place.subject.parameters.length > 0),
    otherwise: "an instance field, a setter, or an instance method with parameters",
  },
  { annotations: ["ByName"], ...ON_ONE_POINT },
  {
    annotations: ["ByName"],
    allows({ subject }) {
      const asked = classAskedBy(subject);
      const declared =
        asked && ("parameters" in subject ? subject.parameters[0]?.type : "type" in subject && subject.type);
      return !declared || canHold(declared, asked);
    },
    otherwise: ({ subject }) => ({
      name: "invalid-annotation",
      message: `${subject.name} cannot hold the ${displayType(classAskedBy(subject)!)} that @ByName asks for.`,
      remedy: "Name a class that extends or implements its type.",
    }),
  },
  {
    annotations: ["Qualifier"],
    allows: (place) => isBean(place) || isInjectedParameter(place) || isInjected(place.subject),
    otherwise: "a bean, an injected parameter, or a member with @Autowired",
  },
  {
    annotations: ["PostConstruct", "PreDestroy"],
    allows: (place) => isInstanceMethod(place) && place.subject.parameters.every((each) => each.optional || each.rest),
    otherwise: "an instance method without parameters",
  },
  { annotations: ["EventListener"], ...ON_INSTANCE_METHOD, ordered: true },
];

/** The container's rules with those of the features. */
export function placementTable(ofFeatures: readonly PlacementRule[]): PlacementRule[] {
  const rules = [...CONTAINER_RULES, ...ofFeatures];
  const isOrdered = (annotation: Annotation): boolean => rules.some((rule) => rule.ordered && covers(rule, annotation));
  const order: PlacementRule = {
    annotations: ["Order"],
    allows: (place) => isBean(place) || place.subject.annotations.some(isOrdered),
    otherwise: "a class, a @Bean method, a listener or advice",
    once: true,
  };
  return [...rules, order];
}

function objectionOf({ otherwise }: PlacementRule, place: Place, annotation: Annotation): Objection {
  if (typeof otherwise === "function") return otherwise(place, annotation);
  const message = `@${annotation.definition.name} means nothing here.`;
  return { name: "misplaced-annotation", message, remedy: `It belongs on ${otherwise}.` };
}

export function checkPlacement(table: readonly PlacementRule[], place: Place, report: Report): void {
  const { annotations } = place.subject;
  for (const [index, annotation] of annotations.entries()) {
    const { definition } = annotation;
    const object = ({ name, message, remedy, location = annotation.location }: Objection): void =>
      report(name, location, message, { remedy });
    const rules = table.filter((rule) => covers(rule, annotation));
    const refusing = rules.find((rule) => !rule.allows(place));
    if (refusing) object(objectionOf(refusing, place, annotation));
    const once = rules.find((rule) => rule.once)?.once;
    if (once && annotations.slice(0, index).some((other) => other.definition.key === definition.key)) {
      object({
        name: "invalid-annotation",
        message: `@${definition.name} is given twice.`,
        ...(once !== true && once),
      });
    }
  }
}
