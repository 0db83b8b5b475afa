// Pointcuts that are written in annotations.
import { methodsOf } from "../../../model/classes.js";
import { inheritedAnnotation, textOf } from "../../../model/constants.js";
import type { Constant, TypeDeclaration } from "../../../model/declarations.js";
import type { Location } from "../../../model/location.js";
import type { Project } from "../../../model/project.js";
import { rawType } from "../../../model/types.js";
import type { PointcutSource } from "../model.js";

/** What a string literal spends on one character, or on a line continuation, which yields none. */
const WRITTEN_CHARACTER = /\\(?:u\{[\da-f]+\}|u[\da-f]{4}|x[\da-f]{2}|\r\n|[^])|\r\n|[^]/giy;

/** Where each character of a literal's value is written; `undefined` where the value was put together from parts. */
function offsetsIn(written: string, value: string): number[] | undefined {
  if (!/^["'`]/.test(written) || written.at(-1) !== written[0]) return undefined;
  const characters = [...written.slice(1, -1).matchAll(WRITTEN_CHARACTER)].filter(([text]) => !/^\\[\r\n]/.test(text));
  const agree = characters.every(([text], index) => text.length > 1 || text === value[index]);
  if (!agree || characters.length !== value.length) return undefined;
  return [...characters.map(({ index }) => index + 1), written.length - 1];
}

function locateIn(project: Project, whole: Location, value: string, start: number, end: number): Location {
  const written = project.textAt(whole);
  const offsets = offsetsIn(written, value);
  if (!offsets) return whole;
  const [from, to] = [offsets[start] ?? 0, offsets[end] ?? written.length];
  const lines = written.slice(0, from).split(/\r\n?|\n/);
  const column = lines.length > 1 ? lines.at(-1)!.length + 1 : whole.column + from;
  return { ...whole, start: whole.start + from, end: whole.start + to, line: whole.line + lines.length - 1, column };
}

/** The pointcut in an annotation's argument. `file` holds the annotation, and `owner` is the class that has it. */
export function pointcutIn(
  project: Project,
  constant: Constant | undefined,
  file: string,
  owner: TypeDeclaration,
): PointcutSource | undefined {
  const text = textOf(constant);
  if (!constant || text === undefined) return undefined;
  return { text, file, owner, locate: (start, end) => locateIn(project, constant.location, text, start, end) };
}

/** A class's `@Pointcut` methods, inherited ones too. They refer to each other as the class overrides them. */
export function namedPointcutsOf(project: Project, owner: TypeDeclaration): ReadonlyMap<string, PointcutSource> {
  return new Map(
    methodsOf(rawType(owner)).flatMap((method) => {
      const annotation = inheritedAnnotation(method, "Pointcut");
      const source = annotation && pointcutIn(project, annotation.arguments[0], annotation.location.file, owner);
      return source ? [[method.member.name, source] as const] : [];
    }),
  );
}
