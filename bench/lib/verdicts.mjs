// Whether a target is met. A verdict is `{ measure, target, measured, met }`; `met` is null without figures.
import { NOT_MEASURED, rounded } from "./format.mjs";

/** Judges `value`, which is not finite where a contender was left out. */
export function verdict(measure, target, value, { holds, show }) {
  const known = Number.isFinite(value);
  return { measure, target, measured: known ? show(value) : NOT_MEASURED, met: known ? holds(value) : null };
}

/** The median of `figure` is at most `limit` times that of `base`, which `baseName` names. Either may be absent. */
export function atMost(measure, figure, limit, base, baseName) {
  return verdict(measure, `at most ${limit} × ${baseName}`, figure?.median / base?.median, {
    holds: (ratio) => ratio <= limit,
    show: (ratio) => `${rounded(ratio)} ×`,
  });
}

/** Hairspring's time in `results` is at most `limit` times that of the fastest of `rivals`, who must all have run. */
export function atMostOfFastest(measure, results, limit, rivals, rivalsName = "the fastest peer") {
  const median = Math.min(...rivals.map((name) => results[name]?.time.median));
  return atMost(measure, results["Hairspring"]?.time, limit, { median }, rivalsName);
}
