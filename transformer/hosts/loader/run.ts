// A loader is called for one file at a time, and is told nothing of the build around it.
import { normalize, relative } from "pathe";
import { Bundling, fileOf } from "../bundlers/bundling.js";
import { loaderOutput } from "../bundlers/loader-output.js";
import { amended, importingSources, type Amendment } from "../modules/amendments.js";
import { failure, setupProblem, userText, type Module } from "../modules/module.js";
import type { Workspace } from "../modules/workspace.js";
import { isError, type Problem } from "../problems.js";
import type { LoaderContext } from "./context.js";
import { declareDependencies, keepFresh } from "./dependencies.js";

export interface LoaderSettings {
  readonly tsconfig: string | undefined;
  readonly amendments: readonly Amendment[];
}

/** Each serves all the compilers of its project: Next.js has three. */
const workspaces = new Map<string, Workspace>();
const bundlings = new WeakMap<object, Map<string, Bundling>>();
const builds = new WeakMap<Bundling, object>();

/** One for each compiler, or under Turbopack for the process. It has caught up with the disk. */
function bundlingFor(context: LoaderContext, tsconfig: string | undefined): Bundling {
  const { rootContext, _compiler: compiler, _compilation: build } = context;
  const holder = (build && compiler) ?? process;
  const known = bundlings.get(holder) ?? new Map<string, Bundling>();
  const key = `${rootContext}\0${tsconfig}`;
  const bundling = known.get(key) ?? new Bundling(rootContext, tsconfig, workspaces.get(key));
  if (!known.has(key)) {
    workspaces.set(key, bundling.workspace);
    bundlings.set(holder, known.set(key, bundling));
    if (build && compiler) keepFresh(compiler, bundling);
  }
  if (!build || builds.get(bundling) !== build) bundling.begin();
  if (build) builds.set(bundling, build);
  return bundling;
}

/** The compiler reads the disk, so what an earlier loader did to a rewritten file would be lost. */
function lostWork(context: LoaderContext, { owner, rewritten }: Module, source: string): Problem[] {
  const earlier = context.loaders[context.loaderIndex + 1];
  const bare = (text: string): string => text.replace(/^\uFEFF/, "");
  if (!earlier || !owner || !rewritten || bare(source) === bare(userText(owner))) return [];
  return [
    setupProblem(
      `${earlier.path} has changed ${relative(context.rootContext, owner.path)} before Hairspring's loader got it. ` +
        "Loaders run from last to first: list Hairspring's last.",
    ),
  ];
}

export function runLoader(context: LoaderContext, source: string, settings: LoaderSettings): void {
  const file = fileOf(normalize(context.resourcePath) + (context.resourceQuery ?? ""));
  if (!file) return context.callback(null, source);
  const bundling = bundlingFor(context, settings.tsconfig);
  const loaded = bundling.load(file);
  declareDependencies(context, bundling, loaded);
  const module = amended(loaded, importingSources, ...settings.amendments);
  // Not thrown: Turbopack would add an error of its own for each module that imports this one.
  for (const problem of bundling.unreported([...module.problems, ...lostWork(context, module, source)])) {
    context[isError(problem) ? "emitError" : "emitWarning"](failure([problem]));
  }
  const result = loaderOutput(module, context) ?? source;
  if (typeof result === "string") context.callback(null, result);
  else context.callback(null, result.code, result.map);
}
