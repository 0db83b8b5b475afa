// The files that calls with a literal argument name.
import { folderOf, withinRoot } from "../../../../runtime/resources/paths.js";
import type { Report } from "../../../diagnostics/diagnostic.js";
import type { ApiCall } from "../../../model/calls.js";
import { textOf } from "../../../model/constants.js";
import type { Project } from "../../../model/project.js";
import { ours } from "../../../model/types.js";
import { classpathFiles } from "../read/classpath.js";
import type { Wanted } from "./embedding.js";
import { checkedFilesAt, filesAt } from "./locations.js";

function literalCalls(project: Project, method: string): { call: ApiCall; text: string }[] {
  return project.callsOf(ours(method)).flatMap((call) => {
    const text = textOf(call.arguments[0]?.constant);
    return text === undefined ? [] : { call, text };
  });
}

/** What `getResource` and `getResources` are asked for, on any loader. */
export function filesAskedOfLoaders(project: Project, report: Report): Wanted[] {
  const host = { project, report };
  return ["getResource", "getResources"].flatMap((method) =>
    literalCalls(project, `ResourceLoader.${method}`).flatMap(({ call, text }) => {
      const [at, many] = [call.arguments[0]!.location, method === "getResources"];
      // Whoever asks whether it exists expects that the file may be missing.
      if (call.nextCall === "exists") return filesAt(host, text, many).map((file) => ({ file, at }));
      return checkedFilesAt(host, text, many, at);
    }),
  );
}

/** The files, and those that a `relative("...")` may reach from them. Which resource it is called on is not known. */
export function withRelatives(project: Project, report: Report, files: readonly Wanted[]): Wanted[] {
  const calls = literalCalls(project, "Resource.relative");
  const all = [...files];
  const folders = new Set(files.map(({ file }) => folderOf(file.path)));
  for (const folder of folders) {
    for (const { call, text } of calls) {
      const path = withinRoot(folder + text);
      for (const file of path === undefined ? [] : classpathFiles({ project, report }, path)) {
        all.push({ file, at: call.location });
        folders.add(folderOf(file.path));
      }
    }
  }
  return all;
}
