// Finds the need or the bean that each diagnostic is about, going by where it points.
import { relative } from "pathe";
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import type { BeanDefinition } from "../../model/beans.js";
import { addTo } from "../../model/groups.js";
import { contains, type Location } from "../../model/location.js";
import type { Match } from "../../model/plan.js";
import type { GraphProblem, Place } from "../data.js";

/** An injection point may fail under one choice of profiles and not under another. */
const OF_FAILED_MATCHES = new Set(["missing-bean", "ambiguous-bean"]);
/** Their notes are the links of the fault itself, and not the way to it. */
const OF_CHAINS = new Set(["circular-dependency", "scope-mismatch"]);

function keyOf({ file, start, end }: Location): string {
  return `${start} ${end} ${file}`;
}

/** The stretches of text that define a bean. */
function extentsOf({ creation, location, annotations }: BeanDefinition): Location[] {
  const whole = creation.kind === "constructor" ? [creation.declaration.reference.location] : [];
  return [location, ...whole, ...annotations.map((annotation) => annotation.location)];
}

export class Problems {
  readonly #byLocation = new Map<string, number[]>();
  readonly #relevant: readonly [number, Diagnostic][];
  readonly #files = new Map<string, string>();

  /** With `errors`, those of other contexts are passed over. */
  constructor(
    private readonly diagnostics: readonly Diagnostic[],
    private readonly directory: string,
    errors?: Record<"all" | "own", readonly Diagnostic[]>,
  ) {
    const idOf = ({ name, location }: Diagnostic): string => `${name} ${keyOf(location)}`;
    const foreign = new Set(errors?.all.map(idOf));
    for (const own of errors?.own ?? []) foreign.delete(idOf(own));
    this.#relevant = [...diagnostics.entries()].filter(([, diagnostic]) => !foreign.has(idOf(diagnostic)));
    for (const [index, { name, location, notes }] of this.#relevant) {
      const links = OF_CHAINS.has(name) ? notes.flatMap((note) => note.location ?? []) : [];
      for (const key of new Set([location, ...links].map(keyOf))) addTo(this.#byLocation, key, index);
    }
  }

  readonly place = ({ file, line, column }: Location): Place => {
    if (!this.#files.has(file)) this.#files.set(file, relative(this.directory, file));
    return { file: this.#files.get(file)!, line, column };
  };

  at(location: Location, match?: Match): number[] {
    const found = this.#byLocation.get(keyOf(location)) ?? [];
    return found.filter((index) => match?.failed || !OF_FAILED_MATCHES.has(this.diagnostics[index]!.name));
  }

  /** Each diagnostic that is not about one of `matches`, under the bean whose text most closely surrounds it, or else a note of it. */
  byBean(beans: readonly BeanDefinition[], matches: readonly Match[]): Map<BeanDefinition, number[]> {
    const found = new Map<BeanDefinition, number[]>();
    const points = new Set(matches.map(({ point }) => keyOf(point.location)));
    const extents = beans.flatMap((bean) => extentsOf(bean).map((extent) => ({ bean, extent })));
    extents.sort((a, b) => a.extent.end - a.extent.start - (b.extent.end - b.extent.start));
    for (const [index, { location, notes }] of this.#relevant) {
      if (points.has(keyOf(location))) continue;
      const places = [location, ...notes.flatMap((note) => note.location ?? [])];
      const [owner] = places.flatMap((place) => extents.find(({ extent }) => contains(extent, place)) ?? []);
      if (owner) addTo(found, owner.bean, index);
    }
    return found;
  }

  described(): GraphProblem[] {
    return this.diagnostics.map(({ name, severity, message, notes, remedy, location }) => ({
      name,
      severity,
      message,
      notes: notes.map(({ label, text, location }) => ({ label, text, place: location ? this.place(location) : null })),
      remedy,
      place: this.place(location),
    }));
  }
}
