// Plans a context of a library's classes under every profile, to learn which classes, names and files they need.
import type { AnnotationDefinition, Type, TypeDeclaration } from "../../../model/declarations.js";
import type { Project } from "../../../model/project.js";
import { rawType } from "../../../model/types.js";
import { planContext } from "../../../resolve/context.js";
import type { Feature } from "../../../resolve/feature.js";
import { startedElsewhere } from "../../../resolve/requests.js";
import { storedSubclasses } from "../../codecs/index.js";

export interface Needs {
  readonly classes: Set<TypeDeclaration>;
  readonly beanTypes: Type[];
  readonly typeNames: (readonly [file: string, name: string, Type])[];
  readonly annotationNames: (readonly [file: string, name: string, AnnotationDefinition])[];
  readonly files: Map<string, Uint8Array>;
}

function recording(project: Project, needs: Needs): Project {
  const noteType = (file: string, name: string, type: Type | undefined): void => {
    if (type) needs.typeNames.push([file, name, type]);
  };
  const watched: Partial<Project> = {
    files: {
      list: (folder) => project.files.list(folder),
      read(path) {
        const bytes = project.files.read(path);
        if (bytes) needs.files.set(path, bytes);
        return bytes;
      },
    },
    typeInScope(name, file) {
      const type = project.typeInScope(name, file);
      noteType(file, name, type);
      return type;
    },
    exportedClass(module, name) {
      const found = project.exportedClass(module, name);
      noteType(module, name, found && rawType(found));
      return found;
    },
    annotationInScope(name, file) {
      const definition = project.annotationInScope(name, file);
      if (definition) needs.annotationNames.push([file, name, definition]);
      return definition;
    },
  };
  return Object.create(project, Object.getOwnPropertyDescriptors(watched)) as Project;
}

/** Nothing is reported: what these beans lack, a consumer may well supply. */
export function needsOf(
  real: Project,
  roots: readonly TypeDeclaration[],
  featuresOf: (project: Project) => readonly Feature[],
): Needs {
  const needs: Needs = { classes: new Set(roots), beanTypes: [], typeNames: [], annotationNames: [], files: new Map() };
  if (!roots[0]) return needs;
  const project = recording(real, needs);
  const plan = planContext({
    ...startedElsewhere(roots, roots[0].location),
    project,
    report: () => {},
    features: featuresOf(project),
    profiles: [],
    parents: [],
    underAnyProfile: true,
    surroundings: { calls: [], openings: [], reach: () => undefined },
  });
  for (const subclass of storedSubclasses.ofPlan(plan) ?? []) needs.classes.add(subclass);
  for (const { creation, type, role, product } of plan.beans) {
    if (creation.kind === "constructor") needs.classes.add(creation.declaration);
    if (creation.kind === "method") needs.classes.add(creation.method.owner);
    if (role === "declared") needs.beanTypes.push(type, ...(product?.cases.flatMap(({ made }) => made ?? []) ?? []));
  }
  return needs;
}
