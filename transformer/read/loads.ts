// Reads which modules a file loads when it runs, and what for.
import type ts from "typescript";
import type { ImportUse, ModuleLink } from "../model/links.js";
import { contains, type Location } from "../model/location.js";
import { once } from "../model/once.js";
import type { Reader } from "./reader.js";
import { bindingsOf, specifierOf, type Survey } from "./survey.js";

const TYPE_POSITIONS = new Set(["TypeReference", "TypeQuery", "ImportType"]);

/** `a.b.c` for the `a` in it. */
function wholeName({ syntax }: Reader, use: ts.Node): ts.Node {
  while (syntax.is(use.parent, "QualifiedName", "PropertyAccessExpression")) use = use.parent;
  return use;
}

function isValueUse(reader: Reader, use: ts.Node): boolean {
  const { syntax } = reader;
  const { parent: holder } = wholeName(reader, use);
  if (TYPE_POSITIONS.has(syntax.kindOf(holder))) return false;
  if (syntax.is(holder, "ExportSpecifier")) return !holder.isTypeOnly && !holder.parent.parent.isTypeOnly;
  // The name of a property or a parameter only looks like a use.
  if ((holder as ts.NamedDeclaration).name === use) return syntax.is(holder, "ShorthandPropertyAssignment");
  if (syntax.kindOf(holder.parent) !== "HeritageClause") return true;
  const clause = holder.parent as ts.HeritageClause;
  return syntax.tokenName(clause.token) === "ExtendsKeyword" && !syntax.is(clause.parent, "InterfaceDeclaration");
}

function isInMetadata(reader: Reader, use: ts.Node): boolean {
  const { program, syntax } = reader;
  const { parent: type } = wholeName(reader, use);
  if (!program.settings.emitDecoratorMetadata || !syntax.is(type, "TypeReference")) return false;
  const member = syntax.is(type.parent, "Parameter") ? type.parent.parent : type.parent;
  const decorated = [type.parent, member, ...(syntax.is(member, "Constructor") ? [member.parent] : [])];
  return decorated.some((node) => syntax.decoratorsOf(node).some((each) => reader.annotation(each)?.definition.erased));
}

function timingOf({ syntax }: Reader, use: ts.Node): ImportUse["atLoad"] {
  const isField = (node: ts.Node): boolean =>
    syntax.is(node, "PropertyDeclaration") && !syntax.hasModifier(node, "Static");
  let timing: ImportUse["atLoad"] = "yes";
  for (let node = use; node.parent; node = node.parent) {
    // A decorator runs with its class, wherever in the class it stands.
    if (syntax.is(node, "Decorator")) return timing;
    if (!syntax.isFunction(node) && !isField(node)) continue;
    if (syntax.is(node.parent, "ClassDeclaration", "ClassExpression") && !syntax.hasModifier(node, "Static"))
      return "no";
    timing = "maybe";
  }
  return timing;
}

function readUse(reader: Reader, binding: ts.Identifier, use: ts.Identifier): ImportUse {
  const { program, syntax } = reader;
  const declarations = once(() => {
    const isNamespace = syntax.is(binding.parent, "NamespaceImport") && wholeName(reader, use) !== use;
    return program.declarationsOf(isNamespace ? syntax.lastName(use.parent) : binding);
  });
  const declaredClass = (): ImportUse["class"] => {
    const declaration = reader.typeDeclaration(declarations());
    return declaration?.kind === "class" ? declaration : undefined;
  };
  const kind = once(() =>
    isValueUse(reader, use) ? "value" : isInMetadata(reader, use) && declaredClass() ? "metadata" : "type",
  );
  return {
    binding: binding.text,
    end: use.end,
    get kind() {
      return kind();
    },
    get atLoad() {
      return timingOf(reader, use);
    },
    get home() {
      const isInlined = (node: ts.Node): boolean =>
        syntax.is(node, "EnumDeclaration") && syntax.hasModifier(node, "Const");
      return declarations()
        .find((node) => !isInlined(node))
        ?.getSourceFile().fileName;
    },
    get class() {
      return declaredClass();
    },
  };
}

function loadingOf(
  { program, syntax }: Reader,
  statement: ts.ImportDeclaration | ts.ExportDeclaration,
): ModuleLink["loads"] {
  if (syntax.is(statement, "ExportDeclaration")) return statement.isTypeOnly ? "never" : "always";
  if (!statement.importClause) return "always";
  if (syntax.isTypeOnly(statement.importClause)) return "never";
  return program.settings.verbatimModuleSyntax ? "for a binding" : "for a value";
}

export function readLinks(reader: Reader, survey: Survey): ModuleLink[] {
  const { program, syntax, names } = reader;
  return [...survey.file.statements].flatMap((statement): ModuleLink[] => {
    const specifier = specifierOf(syntax, statement);
    if (!specifier || !syntax.is(statement, "ImportDeclaration", "ExportDeclaration")) return [];
    const bindings = syntax.is(statement, "ImportDeclaration") ? bindingsOf(syntax, statement) : [];
    const [target] = program.declarationsOf(specifier);
    return [
      {
        location: syntax.locate(statement),
        specifier: specifier.text,
        file: syntax.is(target, "SourceFile") && names.isProjectFile(target.fileName) ? target.fileName : undefined,
        loads: loadingOf(reader, statement),
        isExport: syntax.is(statement, "ExportDeclaration"),
        uses: bindings.flatMap((binding) =>
          (survey.names.get(binding.text) ?? []).map((use) => readUse(reader, binding, use)),
        ),
      },
    ];
  });
}

/** The project's files that the links load, not counting uses within `erased` but for those in its functions. */
export function filesLoadedBy(links: readonly ModuleLink[], erased: readonly Location[]): string[] {
  return links.flatMap(({ file, loads, uses, location }) => {
    if (file === undefined || loads === "never") return [];
    const counts = (use: ImportUse): boolean =>
      (loads === "for a binding" || use.kind === "value") &&
      (!erased.some((stretch) => contains(stretch, { ...location, start: use.end - 1, end: use.end })) ||
        use.atLoad !== "yes");
    return loads === "always" || uses.some(counts) ? file : [];
  });
}
