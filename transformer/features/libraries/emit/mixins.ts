// The functions and constants whose annotated classes no manifest can describe, since declaration files show only a shape.
import type { AnnotationDefinition } from "../../../model/declarations.js";
import { contains } from "../../../model/location.js";
import type { Project } from "../../../model/project.js";

/** The keys of those that declare such a class, or name another that does. */
export function annotatedMixins(project: Project): string[] {
  const all = [...project.annotationsByName.values()].flat().filter(({ location }) => project.module(location.file));
  const found = new Set(
    all.filter(({ reference: { location } }) =>
      project.module(location.file)!.outline.annotations.some((each) => contains(location, each)),
    ),
  );

  function mentions({ reference: { location } }: AnnotationDefinition, name: string): boolean {
    const { imports, names } = project.module(location.file)!.outline;
    const aliases = imports.flatMap(({ bindings }) => bindings).filter(({ text }) => text.split(/\s/)[0] === name);
    const ends = [name, ...aliases.map((alias) => alias.name)].flatMap((each) => names.get(each) ?? []);
    return ends.some((end) => location.start < end && end <= location.end);
  }

  for (const { name } of found) for (const other of all) if (mentions(other, name)) found.add(other);
  return [...found].map(({ key }) => key);
}
