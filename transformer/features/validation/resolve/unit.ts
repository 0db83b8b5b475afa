// One generated function in the making, and what it can name from where it stands.
import type { Report } from "../../../diagnostics/diagnostic.js";
import type { AnnotationDefinition, Reference, TypeDeclaration } from "../../../model/declarations.js";
import { contains, type Location } from "../../../model/location.js";
import type { Project } from "../../../model/project.js";
import type { ObjectRules } from "../model.js";

export type Referable = TypeDeclaration | AnnotationDefinition;

interface Shared {
  readonly project: Project;
  readonly report: Report;
  /** Where each mark that went into some rules is written, as `file:offset`. */
  readonly usedMarks: Set<string>;
  /** Those that some constraint is in. */
  readonly groups: Set<string>;
}

export interface Unit extends Shared {
  /** Where the function is put. */
  readonly location: Location;
  /** The class that carries the function, whose type arguments it is given. */
  readonly carrier: TypeDeclaration | undefined;
  readonly structures: Map<string, ObjectRules>;
  /** Structures that are still to be filled, so that no recursion is as deep as the types. */
  readonly pending: (() => void)[];
  /** The classes and custom constraints that the function names. */
  readonly named: Set<Referable>;
  canName(target: Referable): boolean;
  /** As `canName`, but never at the price of a new import cycle, which could change the order that modules load in. */
  canImport(target: Referable): boolean;
  /** As `canName`, and reports why not. */
  requireReference(target: Referable, use: Location): boolean;
}

export interface UnitFactory extends Shared {
  (location: Location, carrier?: TypeDeclaration): Unit;
  /** A unit that is never printed, and so imports nothing. */
  trial(location: Location): Unit;
}

function whyNotImportable({ placement }: Reference, from: Location): string | undefined {
  if (placement.kind === "unreachable") return placement.reason;
  const isHidden = placement.kind === "block" && !contains(placement.block, from);
  return isHidden ? "it is declared inside a function or block" : undefined;
}

export function unitFactory(project: Project, report: Report): UnitFactory {
  const added = new Map<string, Set<string>>();
  const loadsOf = (file: string): string[] => [...project.loadsOf(file), ...(added.get(file) ?? [])];

  function leadsTo(start: string, goal: string): boolean {
    const reached = new Set([start]);
    for (const file of reached) for (const next of loadsOf(file)) reached.add(next);
    return reached.has(goal);
  }

  const shared = { project, report, usedMarks: new Set<string>(), groups: new Set<string>() };
  const newUnit = (location: Location, carrier?: TypeDeclaration): Unit => {
    const canName = ({ reference }: Referable): boolean => whyNotImportable(reference, location) === undefined;
    return {
      ...shared,
      location,
      carrier,
      structures: new Map(),
      pending: [],
      named: new Set(),
      canName,
      canImport(target) {
        const [from, to] = [location.file, target.reference.location.file];
        if (target.reference.placement.kind !== "module" || from === to) return canName(target);
        if (loadsOf(from).includes(to)) return true;
        if (leadsTo(to, from)) return false;
        added.set(from, new Set(added.get(from)).add(to));
        return true;
      },
      requireReference(target, use) {
        const obstacle = whyNotImportable(target.reference, location);
        if (obstacle) report("unreachable-class", use, `Validation has to name ${target.name}, but ${obstacle}.`);
        return !obstacle;
      },
    };
  };
  const trial = (location: Location): Unit => ({ ...newUnit(location), canImport: () => true });
  return Object.assign(newUnit, shared, { trial });
}
