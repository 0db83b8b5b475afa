// A file without the method bodies that mean nothing to the compiler. While an edit leaves it the same, so is the model.
import type ts from "typescript";
import { IGNORE_WORD } from "../diagnostics/ignores.js";
import type { Returned } from "../model/declarations.js";
import type { FileReader } from "../model/project.js";
import { ours, typeKey, withoutNullish } from "../model/types.js";
import type { TypeScriptProgram } from "../typescript/port.js";
import { mayReadArguments } from "./bodies.js";
import { candidateCalls, readCall } from "./calls.js";
import { assignmentsIn, superAccessesIn } from "./class-bodies.js";
import { mayBeOwnFunction } from "./function-fields.js";
import { createReader } from "./project.js";
import type { OpenLibraries, Reader } from "./reader.js";
import { readReturned } from "./returned.js";
import { readSelfCalls } from "./self-calls.js";
import { bindingsOf, surveyFile, type Survey } from "./survey.js";

export interface Skeleton {
  readonly text: string;
  /** The file's text, with the little that the reader learns from each body in the body's place. */
  readonly fingerprint: string;
  readonly names: ReadonlySet<string>;
  /** The stretches that are left out, in order, each between its braces. */
  readonly bodies: readonly { readonly start: number; readonly end: number }[];
}

type Callable = ts.MethodDeclaration | ts.FunctionDeclaration;

function callablesOf({ syntax }: Reader, file: ts.SourceFile): Callable[] {
  return [...file.statements]
    .flatMap((node): ts.Node[] => (syntax.is(node, "ClassDeclaration") ? [...node.members] : [node]))
    .filter((node) => syntax.is(node, "MethodDeclaration", "FunctionDeclaration"))
    .filter((node) => node.body);
}

/** An annotation, one of our functions, a variable that may hold a context, or a type with a mark. */
function concernsUs(reader: Reader, name: ts.Identifier): boolean {
  const { program, syntax, names } = reader;
  const reference = syntax.is(name.parent, "QualifiedName") ? name.parent.parent : name.parent;
  if (syntax.is(reference, "TypeReference")) return withoutNullish(reader.writtenType(reference)).marks !== undefined;
  return program.declarationsOf(name).some((node) => {
    if (!syntax.is(node, "VariableDeclaration", "FunctionDeclaration")) return false;
    if (names.isOurs(node)) return true;
    const isUntyped = syntax.is(node, "VariableDeclaration") && !node.type;
    if (!isUntyped || syntax.ancestor(node, (outer) => syntax.isFunction(outer))) return false;
    return typeKey(reader.checkedType(program.typeAt(node))).includes(ours(""));
  });
}

function describeReturned(returned: Returned): string {
  if (returned.kind === "self-call") return `${returned.name}(${returned.gives.map(describeReturned).join()})`;
  return JSON.stringify({ ...returned, type: returned.kind === "plain" ? "" : typeKey(returned.type) });
}

/** All that the reader learns from a body; `undefined` where that is more than can be compared. */
function summaryOf(reader: Reader, { file, imports }: Survey, node: Callable): unknown {
  const { program, syntax } = reader;
  const body = { ...surveyFile(syntax, file, node.body), imports };
  const names = [...body.names.values()].flat();
  const candidates = [...candidateCalls(reader, body)];
  program.prefetch([...names, ...candidates.map(([, name]) => name)]);
  if (body.decorators.length > 0 || names.some((name) => concernsUs(reader, name))) return undefined;
  if (body.calls.some((call) => syntax.kindOf(call.expression) === "ImportKeyword")) return undefined;
  if (candidates.some(([call, name]) => readCall(reader, call, name))) return undefined;

  // The key of a nameless type leaves parts out, and an inferred `boolean` may be a type guard.
  const returns = node.type ? "" : typeKey(reader.checkedType(program.returnTypeOf(node)));
  if (/[{(]|^boolean$/.test(returns)) return undefined;
  const imported = new Set(imports.flatMap((each) => bindingsOf(syntax, each)).map((name) => name.text));
  const uses = names
    .filter(({ text }) => imported.has(text))
    .map(({ text, parent }) => `${text} ${syntax.kindOf(parent)}`);
  const selfCalls = readSelfCalls(reader, { name: syntax.nameOf(node.parent) }, node);
  return [
    returns,
    mayReadArguments(reader, node),
    [...new Set(uses)].sort(),
    // Any function may be the one that makes a factory's product.
    [...new Set(readReturned(reader, node)!.map(describeReturned))],
    superAccessesIn(syntax, node).map(([name]) => name),
    assignmentsIn(syntax, node).flatMap(([name, value]) => (mayBeOwnFunction(syntax, value) ? name : [])),
    selfCalls.map((call) => ({ ...call, location: undefined })),
  ];
}

/** `undefined` for a file in which any edit may matter. */
export function readSkeleton(
  program: TypeScriptProgram,
  files: FileReader,
  openLibraries: OpenLibraries,
  path: string,
): Skeleton | undefined {
  const reader = createReader({ program, files, watchedFiles: files, report: () => {}, openLibraries });
  const { syntax } = reader;
  // In JavaScript, a body declares fields and types.
  if (!/\.[cm]?tsx?$/.test(path) || !reader.names.isProjectFile(path)) return undefined;
  const survey = surveyFile(syntax, program.sourceFile(path)!);
  // The key of a local type holds its position.
  const isLocal = (node: ts.Node): unknown => syntax.ancestor(node, (outer) => syntax.kindOf(outer) === "Block");
  if ([...survey.classes, ...survey.otherTypes].some(isLocal)) return undefined;

  const { text } = survey.file;
  // A comment in a body may silence a warning.
  if (text.includes(IGNORE_WORD)) return undefined;
  const bodies: { start: number; end: number }[] = [];
  const fingerprint: unknown[] = [];
  for (const node of callablesOf(reader, survey.file)) {
    const summary = summaryOf(reader, survey, node);
    const [start, end] = [node.body!.getStart() + 1, node.body!.end - 1];
    if (!summary || text[end] !== "}") continue;
    fingerprint.push(text.slice(bodies.at(-1)?.end, start), summary);
    bodies.push({ start, end });
  }
  return {
    text,
    names: new Set(survey.names.keys()),
    bodies,
    fingerprint: JSON.stringify([...fingerprint, text.slice(bodies.at(-1)?.end)]),
  };
}
