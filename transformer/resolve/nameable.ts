// Whether the wiring of a call can name a class, and whether the class has loaded by then.
import { relative } from "pathe";
import type { ApiCall } from "../model/calls.js";
import type { Reference } from "../model/declarations.js";
import { contains, type Location } from "../model/location.js";
import type { Project } from "../model/project.js";
import { ours } from "../model/types.js";

const STARTERS = ["createContext", "createContextSync", "withContext"].map(ours);

interface Obstacle {
  readonly name: "unreachable-class" | "load-order";
  readonly text: string;
  readonly remedy?: string;
}

export function startAtLoad(project: Project, file: string): Location | undefined {
  return project.module(file)?.calls.find((call) => call.atLoad && STARTERS.includes(call.key))?.location;
}

export function whyNotNameable(
  project: Project,
  call: ApiCall,
  { placement, location }: Reference,
): Obstacle | undefined {
  const name = "unreachable-class";
  if (placement.kind === "unreachable")
    return { name, text: `cannot be named by the wiring: ${placement.reason}`, remedy: placement.remedy };
  if (placement.kind === "block" && !contains(placement.block, call.location)) {
    return { name, text: "is declared in a block that the context is not started in" };
  }
  const sign = placement.kind === "module" ? /[#?%]/.exec(relative(call.location.file, location.file))?.[0] : undefined;
  if (sign && !project.module(call.location.file)!.isCommonJs) {
    const text = `cannot be imported by the wiring: its path holds "${sign}", and an ES module's import is read as a URL`;
    return { name, text, remedy: "Rename the file or its folder." };
  }
  if (!call.atLoad || placement.kind === "global" || placement.kind === "package") return undefined;
  if (location.file === call.location.file) {
    const text = "is declared below the call that starts its context";
    return location.start > call.location.start
      ? { name: "load-order", text, remedy: "Move the call below it." }
      : undefined;
  }
  if (!startAtLoad(project, location.file) || project.loadsOf(call.location.file).includes(location.file))
    return undefined;
  const text = "is in a file that starts another context as it loads, and this context would have to import that file";
  return { name: "load-order", text, remedy: "Move it to a file of its own, or leave that file out of the scan." };
}

/** Whether the wiring may name a class that nothing asked for, with no risk to the program. */
export function isNameable(project: Project, call: ApiCall, reference: Reference): boolean {
  const { placement, location } = reference;
  if (placement.kind === "global" || placement.kind === "package")
    return placement.kind === "package" && placement.imported;
  const isElsewhere = location.file !== call.location.file;
  if (isElsewhere && startAtLoad(project, location.file)) return false;
  return (
    !whyNotNameable(project, call, reference) && (placement.kind !== "block" || location.start < call.location.start)
  );
}
