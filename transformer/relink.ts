// Changes what a file imports, for a host that writes its output where the written specifiers would lead astray.
import type ts from "typescript";
import type { Edit, RewrittenFile } from "./compilation.js";
import { rewrittenFile } from "./emit/rewritten.js";
import { specifierOf } from "./read/survey.js";
import { Syntax } from "./read/syntax.js";
import type { TypeScriptProgram } from "./typescript/port.js";

/** Gives the specifier to write. `target` is the file that TypeScript resolved it to, if the user wrote it. */
export type Link = (specifier: string, target: string | undefined) => string;

/** Generated code begins a line with each of these, and users' text only inside a literal. */
const GENERATED = /^(import |(?:import|export) \{.*?\} from )("(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*')/gm;

function specifiersIn(syntax: Syntax, file: ts.SourceFile): ts.StringLiteralLike[] {
  const found: (ts.Node | undefined)[] = [];
  syntax.descend(file, (node) => {
    if (syntax.kindOf(node) === "ExternalModuleReference") found.push((node as ts.ExternalModuleReference).expression);
    else if (!syntax.is(node, "CallExpression")) found.push(specifierOf(syntax, node));
    else if (syntax.kindOf(node.expression) === "ImportKeyword") found.push(node.arguments[0]);
    else if (syntax.is(node.expression, "Identifier") && node.expression.text === "require")
      found.push(node.arguments[0]);
    return true;
  });
  return found.filter((node): node is ts.StringLiteralLike =>
    syntax.is(node, "StringLiteral", "NoSubstitutionTemplateLiteral"),
  );
}

function targetOf(program: TypeScriptProgram, syntax: Syntax, specifier: ts.Node): string | undefined {
  return program
    .declarationsOf(specifier)
    .find((each) => syntax.is(each, "SourceFile"))
    ?.getSourceFile().fileName;
}

/** The file that each package name or alias in a project leads to. Generated code borrows these from any file. */
export function namedTargets(program: TypeScriptProgram): Map<string, string> {
  const syntax = new Syntax(program.kindNames);
  const specifiers = program
    .projectFiles()
    .flatMap((file) => specifiersIn(syntax, file))
    .filter(({ text }) => !text.startsWith("."));
  program.prefetch(specifiers);
  return new Map(
    specifiers.flatMap((node) => {
      const target = targetOf(program, syntax, node);
      return target ? [[node.text, target]] : [];
    }),
  );
}

/** `undefined` for a file that stays as the user wrote it. */
export function relinked(
  program: TypeScriptProgram,
  path: string,
  rewritten: RewrittenFile | undefined,
  link: Link,
): RewrittenFile | undefined {
  const syntax = new Syntax(program.kindNames);
  const file = program.sourceFile(path)!;
  const specifiers = specifiersIn(syntax, file);
  program.prefetch(specifiers);
  const written = specifiers.map((node) => {
    const { start, end } = syntax.locate(node);
    const wanted = link(node.text, targetOf(program, syntax, node));
    const literal = file.text.slice(start, end);
    return { start, end, literal, code: wanted === node.text ? literal : JSON.stringify(wanted) };
  });
  const linkGenerated = (_line: string, head: string, literal: string): string =>
    head +
    (written.find((each) => each.literal === literal)?.code ??
      JSON.stringify(link(JSON.parse(literal) as string, undefined)));
  const edits: Edit[] = (rewritten?.edits ?? []).map((edit) =>
    edit.kind === "replace" ? edit : { ...edit, code: edit.code.replace(GENERATED, linkGenerated) },
  );
  for (const { start, end, literal, code } of written.filter((each) => each.code !== each.literal)) {
    const index = edits.findIndex((edit) => edit.kind !== "move" && edit.start <= start && end <= edit.end);
    if (index < 0) edits.push({ kind: "replace", start, end, code });
    else edits[index] = { ...edits[index]!, code: edits[index]!.code.replace(literal, () => code) };
  }
  return edits.length === 0 ? rewritten : rewrittenFile(path, file.text, edits, true);
}
