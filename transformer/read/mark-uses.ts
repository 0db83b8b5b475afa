// Finds where `Qualified`, `Value`, `Valid` and `Checked` are written, directly or behind aliases.
import type ts from "typescript";
import type { MarkUse } from "../model/project.js";
import { withoutNullish } from "../model/types.js";
import type { Reader } from "./reader.js";
import { bindingsOf, type Survey } from "./survey.js";
import { MARK_NAMES } from "./written-types.js";

const TYPE_PARTS = /Type$|^(TypeReference|TypeOperator|NamedTupleMember)$/;

export function readMarkUses(
  reader: Reader,
  surveys: readonly Survey[],
  isApiCall: (node: ts.Node) => boolean,
): MarkUse[] {
  const { syntax } = reader;
  const uses: MarkUse[] = [];
  // Names that may lead to a mark. Going by spelling first spares resolving every type in the program.
  const suspects = new Set<string>(MARK_NAMES);
  const renames = surveys
    .flatMap(({ imports }) => imports.flatMap((statement) => bindingsOf(syntax, statement)))
    .map((name) => name.parent)
    .filter((binding) => syntax.is(binding, "ImportSpecifier") && binding.propertyName) as ts.ImportSpecifier[];

  function examine(name: ts.Identifier): void {
    if (syntax.is(name.parent, "ExportSpecifier")) suspects.add(name.parent.name.text);
    const reference = syntax.is(name.parent, "QualifiedName") ? name.parent.parent : name.parent;
    if (!syntax.is(reference, "TypeReference") || syntax.lastName(reference.typeName) !== name) return;
    let whole: ts.Node = reference;
    while (TYPE_PARTS.test(syntax.kindOf(whole.parent))) whole = whole.parent;
    const place = whole.parent;
    if (syntax.is(place, "TypeAliasDeclaration")) suspects.add(place.name.text);
    if (syntax.is(place, "TypeAliasDeclaration", "ExpressionWithTypeArguments") || isApiCall(place)) return;
    const member = syntax.is(place, "Parameter") && syntax.is(place.parent, "SetAccessor") ? place.parent : place;
    const holds = syntax.is(
      member,
      "Parameter",
      "PropertyDeclaration",
      "MethodDeclaration",
      "SetAccessor",
      "GetAccessor",
    );
    for (const mark of withoutNullish(reader.writtenType(reference)).marks ?? []) {
      const holder = holds ? syntax.locate(member.name) : undefined;
      uses.push({ mark, within: reader.writtenType(whole), holder, location: syntax.locate(reference) });
    }
  }

  for (const suspect of suspects) {
    for (const { name, propertyName } of renames) if (propertyName?.text === suspect) suspects.add(name.text);
    for (const { names } of surveys) names.get(suspect)?.forEach(examine);
  }
  return uses;
}
