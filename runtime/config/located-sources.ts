// Sources whose place is only settled at start.
import { HairspringError } from "../core/error.js";
import { resolveOrThrow } from "./resolution.js";
import type { Declared, Source, SourceLoader } from "./sources.js";

/** `undefined` where the source is optional and a placeholder in its location is not set. */
export function locate(location: string, known: readonly Source[], optional: boolean | undefined): string | undefined {
  try {
    return resolveOrThrow(known, (resolver) => resolver.text(location), `The location ${location} cannot be resolved:`);
  } catch (error) {
    if (optional && (error as HairspringError).code === "missing-property") return undefined;
    throw error;
  }
}

/** One of several embedded files, each under the text that the location must resolve to. */
export function chosenSource(
  location: string,
  choices: readonly (readonly [string, Declared])[],
  optional?: boolean,
): SourceLoader {
  return (known) => {
    const name = locate(location, known, optional);
    const source = choices.find(([each]) => each === name)?.[1];
    if (source || optional) return source;
    const embedded = choices.map(([each]) => each).join(", ");
    throw new HairspringError("no-such-resource", `${name} does not exist. The build embedded ${embedded}.`);
  };
}

/** The embedded files of several profiles. The build knows which are active, but not always in what order. */
export function inProfileOrder(profiles: readonly string[], files: readonly (readonly [string, Declared])[]): Declared {
  return [...new Set(profiles)].map((profile) => files.find(([each]) => each === profile)?.[1]);
}
