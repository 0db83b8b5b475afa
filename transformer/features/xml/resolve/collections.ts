// The beans of `util:list`, `util:set`, `util:map` and `util:properties`.
import type { Type } from "../../../model/declarations.js";
import { UNKNOWN, unionOf } from "../../../model/types.js";
import type { XmlValue } from "../model.js";
import { globalType, typeNamed } from "./classes.js";
import { STRING } from "./shapes.js";
import type { Site } from "./site.js";

/** The type that a value has where none is declared for it. */
export function naturalType(site: Site, value: XmlValue): Type {
  const { draft } = site;
  const common = (values: readonly XmlValue[]): Type =>
    values.length > 0 ? unionOf(values.map((each) => naturalType(site, each))) : { kind: "primitive", name: "never" };
  const global = (name: string, ...given: Type[]): Type => {
    const declaration = globalType(draft.project, name);
    return declaration ? { kind: "named", declaration, arguments: given } : UNKNOWN;
  };
  switch (value.kind) {
    case "text":
      return (value.type && typeNamed(draft, value.type)) ?? STRING;
    case "idref":
      return STRING;
    case "null":
      return { kind: "primitive", name: "null" };
    case "ref":
      return draft.named(value.text)[0]?.type ?? UNKNOWN;
    case "bean":
      return site.inner(value)?.type ?? UNKNOWN;
    case "set":
      return global("Set", common(value.elements));
    case "map":
    case "props": {
      const [keys, values] = [value.entries.map(([key]) => key), value.entries.map(([, entry]) => entry)];
      return value.kind === "map"
        ? global("Map", common(keys), common(values))
        : global("Record", STRING, common(values));
    }
    default:
      return { kind: "array", element: common(value.elements) };
  }
}
