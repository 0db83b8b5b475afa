import { has, isInstanceMethod, type PlacementRule } from "../../../resolve/places.js";

const ON_PLAIN_METHOD: Omit<PlacementRule, "annotations"> = {
  allows: (place) => isInstanceMethod(place) && !place.subject.generator && !has(place, "Bean"),
  otherwise: "an instance method that is no generator and no @Bean method",
  needs: "weaving",
};

export const BACKGROUND_PLACEMENT: readonly PlacementRule[] = [
  { annotations: ["Scheduled"], ...ON_PLAIN_METHOD },
  { annotations: ["Async", "DurableEventListener"], ...ON_PLAIN_METHOD, once: true },
];
