import { HairspringError } from "../core/error.js";
import type { Wiring } from "./start.js";

/** Picks, at start, among the wirings that were checked for each combination of profiles. */
export function byProfiles(...choices: (readonly [profiles: readonly string[], wire: Wiring])[]): Wiring {
  return (context, options) => {
    const active = new Set(options.profiles);
    const choice = choices.find(([names]) => names.length === active.size && names.every((name) => active.has(name)));
    if (choice) return choice[1](context, options);
    const built = choices.map(([names]) => JSON.stringify(names)).join(", ");
    throw new HairspringError(
      "invalid-profile",
      `The profiles ${JSON.stringify([...active])} are not among those that the option's type allows: ${built}.`,
    );
  };
}
