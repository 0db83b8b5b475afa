import type { BeanDefinition } from "../../model/beans.js";
import { annotationNamed } from "../../model/constants.js";
import { displayType } from "../../model/types.js";
import type { Layer } from "../../model/weave.js";
import type { GraphLayer, GraphMethod, Stereotype } from "../data.js";
import type { Problems } from "./problems.js";

export interface Naming {
  /** Our own hidden beans have none. */
  readonly ids: ReadonlyMap<BeanDefinition, string>;
  readonly problems: Problems;
}

const BY_ANNOTATION = {
  Controller: "controller",
  Service: "service",
  Repository: "repository",
  Configuration: "configuration",
  ConfigurationProperties: "configuration",
} as const;

export function stereotypeOf(bean: BeanDefinition): Stereotype {
  if (bean.creation.kind === "inherited") return "inherited";
  if (bean.role !== "declared") return bean.role;
  if (bean.advice.length > 0 || annotationNamed(bean, "Aspect")) return "aspect";
  const annotated = Object.entries(BY_ANNOTATION).find(([name]) => annotationNamed(bean, name));
  if (annotated) return annotated[1];
  if (/\.xml$/i.test(bean.location.file)) return "xml";
  return bean.creation.kind === "constructor" ? "component" : "bean";
}

/** A replaced bean is typed as both itself and the instance, which are often the same. */
export function typeOf({ type }: BeanDefinition): string {
  return type.kind === "intersection" ? [...new Set(type.members.map(displayType))].join(" & ") : displayType(type);
}

function describeLayer(layer: Layer, { ids, problems }: Naming): GraphLayer {
  const { name: kind, remarks } = layer.role;
  const common = {
    kind,
    label: layer.label,
    order: Number.isFinite(layer.order) ? layer.order! : null,
    place: problems.place(layer.location),
  };
  if (layer.kind === "check") {
    return { ...common, bean: null, checks: (["arguments", "result"] as const).filter((part) => layer[part]) };
  }
  const by = layer.kind === "enclose" ? layer.on : layer.aspect;
  return { ...common, bean: by.kind === "bean" ? (ids.get(by.bean) ?? null) : null, ...(remarks && { remarks }) };
}

export function methodsIn(bean: BeanDefinition, naming: Naming): GraphMethod[] {
  // A call through `super` is no method of the bean's.
  return bean.woven
    .filter(({ method }) => !method.superCall)
    .map(({ method, layers }) => ({
      name: method.name,
      owner: method.owner.name,
      place: naming.problems.place(method.location),
      layers: layers.map((layer) => describeLayer(layer, naming)),
    }));
}
