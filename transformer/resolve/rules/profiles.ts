// A misspelt profile would drop beans without a word.
import { didYouMean } from "../../diagnostics/near.js";
import { annotationsNamed, textsOf } from "../../model/constants.js";
import { placesOf } from "../places.js";
import type { RuleInput } from "./input.js";

export function checkProfiles({ draft: { project, profiles, inactive, request, report } }: RuleInput): void {
  if (profiles.length === 0 || inactive.length === 0) return;
  const places = project.modules.flatMap((module) =>
    module.outline.names.has("Profile") ? module.classes.flatMap(placesOf) : [],
  );
  const expressions = places.flatMap(({ subject }) =>
    annotationsNamed(subject, "Profile").flatMap((each) => textsOf(each.arguments)),
  );
  const known = expressions.flatMap((expression) => expression.match(/[^\s()&|!]+/g) ?? []);
  for (const profile of profiles.filter((each) => !known.includes(each))) {
    // "dev" beside `@Profile("!prod")` is no slip, so only a name that is nearly a known one counts.
    const sameLetters = known.filter((name) => Math.abs(name.length - profile.length) < 2 && name[0] === profile[0]);
    const remedy = profile.length > 3 ? didYouMean(profile, sameLetters) : undefined;
    const { location } = request.options?.properties?.get("profiles") ?? request;
    if (remedy) report("unknown-profile", location, `No @Profile names "${profile}".`, { remedy });
  }
}
