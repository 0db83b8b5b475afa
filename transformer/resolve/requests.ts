// Reads the calls that start a context.
import type { Report } from "../diagnostics/diagnostic.js";
import type { Argument } from "../model/calls.js";
import { CHANGED } from "../model/changes.js";
import { classOf, isUndefined, listOf, unknownPart } from "../model/constants.js";
import type { TypeDeclaration } from "../model/declarations.js";
import { wiringHelper } from "../model/expressions.js";
import type { Location } from "../model/location.js";
import type { ContextDemand, ContextRequest } from "../model/plan.js";
import type { Project } from "../model/project.js";
import { ours } from "../model/types.js";
import { profileCombinations } from "./profiles.js";

/** What a request's arguments say. */
export interface Setup {
  /** `undefined` scans the calling file's folder. */
  readonly roots: readonly TypeDeclaration[] | undefined;
  readonly combinations: readonly (readonly string[])[];
  readonly supplied: ReadonlyMap<string, Argument>;
  readonly parent: Argument | undefined;
}

export function createContextRequests(project: Project): ContextRequest[] {
  return ["createContext", "createContextSync"].flatMap((name) => {
    const sync = name === "createContextSync";
    return project.callsOf(ours(name)).map((call) => ({
      call,
      location: call.location,
      options: call.arguments[1],
      starter: wiringHelper(sync ? "startSync" : "start"),
      sync,
      uses: project.usesOf(call),
      points: [],
    }));
  });
}

/** A context that another program starts from these roots, and may ask for anything. */
export function startedElsewhere(
  roots: readonly TypeDeclaration[],
  location: Location,
): { readonly request: ContextDemand; readonly setup: Setup } {
  const uses = { calls: [], children: [], escapes: true };
  return {
    request: { location, call: undefined, options: undefined, sync: false, uses, points: [] },
    setup: { roots, combinations: [[]], supplied: new Map(), parent: undefined },
  };
}

function given(argument: Argument | undefined): Argument | undefined {
  return argument && !isUndefined(argument.constant) ? argument : undefined;
}

/** The properties of an argument, or `undefined` after reporting that they cannot be listed. */
export function listedProperties(
  argument: Argument | undefined,
  what: string,
  report: Report,
): ReadonlyMap<string, Argument> | undefined {
  if (!argument || !given(argument)) return new Map();
  if (!argument.properties) {
    report("not-constant", argument.location, `The keys of ${what} are only known at run time.`, {
      remedy: "Write them out in an object literal.",
    });
  }
  return argument.properties;
}

function readRoots({ constant, location }: Argument, project: Project, report: Report): TypeDeclaration[] | undefined {
  const classes = listOf(constant).map(classOf);
  if (classes.every((declaration) => declaration !== undefined)) return classes;
  const unknown = unknownPart(constant);
  const change = unknown?.reason === CHANGED ? [unknown.location] : [];
  report("not-constant", location, `The configuration is not a constant: ${unknown?.reason ?? "it is no class"}.`, {
    notes: change.map((place) => ({
      label: "changed by",
      text: project.textAt(place).split("\n")[0]!,
      location: place,
    })),
    remedy: "Name a class, or list classes. To choose between beans at start, use `@Profile`.",
  });
  return undefined;
}

export function readSetup({ call, options }: ContextRequest, project: Project, report: Report): Setup | undefined {
  if (call.hasSpread) return void report("invalid-call", call.location, "Spread arguments cannot be compiled.");
  const config = given(call.arguments[0]);
  const roots = config && readRoots(config, project, report);
  const properties = listedProperties(options, "the options", report);
  const supplied = listedProperties(properties?.get("beans"), "`beans`", report);
  const combinations = profileCombinations(given(properties?.get("profiles")), report);
  if ((config && !roots) || !properties || !supplied || !combinations) return undefined;
  return { roots, combinations, supplied, parent: given(properties.get("parent")) };
}
