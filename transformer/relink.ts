// Changes what a file imports, for a host that writes its output where the written specifiers would lead astray.
import type ts from "typescript";
import type { Edit, RewrittenFile } from "./compilation.js";
import { rewrittenFile } from "./emit/rewritten.js";
import { specifierOf } from "./read/survey.js";
import { Syntax } from "./read/syntax.js";
import type { TypeScriptProgram } from "./typescript/port.js";

/** Gives the specifier to write. `target` is the file that TypeScript resolved it to, if the user wrote it. */
export type Link = (specifier: string, target: string | undefined) => string;

/** Generated code has each of these on a line of its own, and users' text only inside a literal. */
const GENERATED = /^((?:import|export) \{.*\} from )(".*");$/gm;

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

/** `undefined` for a file that stays as the user wrote it. */
export function relinked(
  program: TypeScriptProgram,
  path: string,
  rewritten: RewrittenFile | undefined,
  link: Link,
): RewrittenFile | undefined {
  const syntax = new Syntax(program.kindNames);
  const file = program.sourceFile(path)!;
  const linkGenerated = (_line: string, head: string, literal: string): string =>
    `${head}${JSON.stringify(link(JSON.parse(literal) as string, undefined))};`;
  const edits: Edit[] = (rewritten?.edits ?? []).map((edit) =>
    edit.kind === "replace" ? edit : { ...edit, code: edit.code.replace(GENERATED, linkGenerated) },
  );
  const specifiers = specifiersIn(syntax, file);
  program.prefetch(specifiers);
  for (const node of specifiers) {
    const module = program.declarationsOf(node).find((each) => syntax.is(each, "SourceFile"));
    const wanted = link(node.text, module?.getSourceFile().fileName);
    if (wanted === node.text) continue;
    const { start, end } = syntax.locate(node);
    const [written, code] = [file.text.slice(start, end), JSON.stringify(wanted)];
    const index = edits.findIndex((edit) => edit.start <= start && end <= edit.end);
    if (index < 0) edits.push({ kind: "replace", start, end, code });
    else edits[index] = { ...edits[index]!, code: edits[index]!.code.replace(written, () => code) };
  }
  return edits.length === 0 ? rewritten : rewrittenFile(path, file.text, edits, true);
}
