// The compiler: read, resolve, emit.
import type { Compilation, CompileInput } from "./compilation.js";
import type { Diagnostic } from "./diagnostics/diagnostic.js";
import { formatDiagnostic } from "./diagnostics/format.js";
import { DiagnosticLog } from "./diagnostics/log.js";
import { eraseAnnotations } from "./emit/annotations.js";
import { rewriteAsSlot, rewriteLookup, rewriteStart } from "./emit/calls.js";
import { Editors } from "./emit/editor.js";
import { hookWovenMethods } from "./emit/weave/hooks.js";
import { catalogue } from "./features/catalogue.js";
import { PLUGINS } from "./features/index.js";
import { openLibraries } from "./features/libraries/index.js";
import type { FileReader, ScannedFolder } from "./model/project.js";
import { readProject } from "./read/project.js";
import { readWarningPolicy } from "./read/warning-policy.js";
import { planLoads } from "./resolve/loads/loads.js";
import { containerCalls, lookupOf } from "./resolve/lookups/calls.js";
import { slotsOf } from "./resolve/lookups/slots.js";
import { typeLookupKey } from "./resolve/lookups/table.js";
import { planProgram } from "./resolve/program.js";
import { verifyOutput } from "./verify-output.js";

const MOST_ERRORS_IN_OUTPUT = 5;

function failureText(errors: readonly Diagnostic[], directory: string): string {
  const shown = errors.slice(0, MOST_ERRORS_IN_OUTPUT).map((error) => formatDiagnostic(error, directory));
  return [...shown, ...(errors.length > shown.length ? [`... and ${errors.length - shown.length} more`] : [])].join(
    "\n",
  );
}

export function compile({ program, files, sourceLibraries, check }: CompileInput): Compilation {
  const log = new DiagnosticLog(catalogue);
  const watched = { files: new Set<string>(), folders: new Set<string>() };
  const watchedFiles: FileReader = {
    read: (path) => (watched.files.add(path), files.read(path)),
    list: (folder) => (watched.folders.add(folder), files.list(folder)),
  };
  const scans = new Map<string, ScannedFolder>();
  const project = readProject({
    program,
    files,
    watchedFiles,
    report: log.report,
    openLibraries: (reader) => openLibraries(reader, watchedFiles, sourceLibraries),
    noteScan: (folder) => void scans.set(JSON.stringify(folder), folder),
  });
  const plugins = PLUGINS.map((create) => create(project, log.report));
  const { contexts, lateValues } = planProgram(project, plugins, log);

  const editors = new Editors(project);
  eraseAnnotations(editors);
  hookWovenMethods(editors, contexts);
  for (const plugin of plugins) plugin.rewrite?.(editors, contexts);
  check?.([...scans.values()], log.report);
  log.applyPolicy(readWarningPolicy(project, files, catalogue, log.report));
  for (const context of contexts) {
    const errors = [...context.errors, ...log.generalErrors];
    const isSound = errors.length === 0 && context.variants.length > 0;
    const causes = errors.length > 0 ? errors : log.sorted.filter(({ severity }) => severity === "error");
    rewriteStart(editors, context, lateValues, isSound ? undefined : failureText(causes, project.settings.directory));
  }
  const slots = new Map(contexts.flatMap(({ request }) => [...slotsOf(request)]));
  for (const call of containerCalls(project)) {
    const lookup = lookupOf(call);
    if (slots.has(call)) rewriteAsSlot(editors, call, slots.get(call)!, lookup!.type!);
    else if (lookup?.by === "type") rewriteLookup(editors, call, typeLookupKey(lookup.type!, lookup.method));
  }
  const outputs = new Map(plugins.flatMap((plugin) => [...(plugin.outputs?.() ?? [])]));
  const rewritten = editors.finish(planLoads(project, contexts, editors.imports()));
  verifyOutput(program, rewritten, log.report);
  return {
    rewritten,
    diagnostics: log.sorted,
    contexts,
    outputs,
    followedNames: [...project.followedNames],
    watched: { files: [...watched.files], folders: [...watched.folders] },
  };
}

// For hosts that add edits of their own.
export { rewrittenFile } from "./emit/rewritten.js";
