// Where `@Valid`, `@Validated` and constraints may stand.
import type { Place, PlacementRule } from "../../../resolve/places.js";
import { isRule } from "./written.js";

function isChecked(place: Place): boolean {
  if (place.kind === "field") return !place.subject.static && !place.subject.computed;
  if (place.kind !== "parameter" || place.method) return true;
  // A constructor's parameter is checked only as the property that it declares.
  return place.owner.fields.some(({ location }) => location.start === place.subject.location.start);
}

export const VALIDATION_PLACEMENT: readonly PlacementRule[] = [
  {
    annotations: ["Valid"],
    allows: ({ kind }) => kind !== "class",
    otherwise: () => ({
      name: "misplaced-annotation",
      message: "@Valid means nothing on a class.",
      remedy: "Put it on the fields that hold this class; to have a bean's methods checked, use `@Validated`.",
    }),
  },
  {
    annotations: ["Validated"],
    needs: "weaving",
    allows: ({ kind }) => kind === "class" || kind === "method",
    otherwise: () => ({
      name: "misplaced-annotation",
      message: "@Validated belongs on a bean or a method.",
      remedy: "To have the object in a field or a parameter checked, use `Valid`.",
    }),
  },
  {
    annotations: isRule,
    needs: "nothing",
    allows: isChecked,
    otherwise: ({ subject }, { definition }) => ({
      name: "not-validated",
      message: `@${definition.name} on ${subject.name} would never be checked.`,
      remedy: "Put it on an instance field with a plain name, a getter, or a parameter property.",
    }),
  },
];
