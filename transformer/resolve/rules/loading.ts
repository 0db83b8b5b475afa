// The wiring has to be able to name each class, and the class has to have loaded by then.
import { relative } from "pathe";
import type { ApiCall } from "../../model/calls.js";
import type { Reference } from "../../model/declarations.js";
import { addTo } from "../../model/groups.js";
import { reachable } from "../graph/components.js";
import { whyNotNameable } from "../nameable.js";
import type { RuleInput } from "./input.js";

function checkImportCycles(
  { draft: { project, report } }: RuleInput,
  call: ApiCall,
  references: readonly Reference[],
): void {
  const starter = call.location.file;
  const files = new Map(
    references.filter(({ location }) => project.module(location.file)).map((each) => [each.location.file, each]),
  );
  files.delete(starter);
  const importers = new Map<string, string[]>();
  for (const file of reachable(files.keys(), (each) => (each === starter ? [] : project.loadsOf(each)))) {
    for (const loaded of file === starter ? [] : project.loadsOf(file)) addTo(importers, loaded, file);
  }
  const path = (file: string): string => relative(project.settings.directory, file);
  for (const importer of importers.get(starter) ?? []) {
    const loaders = reachable([importer], (file) => importers.get(file) ?? []);
    const { location } = files.get([...loaders].find((file) => files.has(file))!)!;
    report("import-cycle", location, `${path(importer)} imports ${path(starter)}, which loads it to start a context.`, {
      notes: [{ label: "started by", text: project.textAt(call.callee), location: call.location }],
    });
  }
}

export function checkLoading(input: RuleInput): void {
  const { project, request, report } = input.draft;
  const { references } = input.plan;
  const { call } = request;
  if (!call) return;
  for (const reference of references) {
    const obstacle = whyNotNameable(project, call, reference);
    if (!obstacle) continue;
    const location = project.module(reference.location.file) ? reference.location : call.location;
    report(obstacle.name, location, `${reference.path.join(".") || "This class"} ${obstacle.text}.`, {
      notes: [{ label: "started by", text: project.textAt(call.callee), location: call.location }],
      remedy: obstacle.remedy,
    });
  }
  if (call.atLoad) checkImportCycles(input, call, references);
}
