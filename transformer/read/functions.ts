// Works out how generated code can name a function that is written as a value.
//
// One that a constant holds is named through that constant. Any other, as in an annotation that is about to be erased,
// is moved into a constant of its own: at the top level of its file if it can be, and else within its block.
import type ts from "typescript";
import type { Constant, Hoisting, Reference } from "../model/declarations.js";
import { memoize, once } from "../model/once.js";
import type { Reader } from "./reader.js";

const VARIABLES =
  /^(Parameter|BindingElement|(Variable|Function|Class|Enum|Module)Declaration|(Function|Class)Expression)$/;
const STATEMENT_LISTS = new Set(["SourceFile", "Block", "ModuleBlock", "CaseClause", "DefaultClause"]);
const REMEDY = "Write it as a function at the top level of a module, and give the annotation its name.";

function isWithin(inner: ts.Node, outer: ts.Node): boolean {
  return inner.getSourceFile() === outer.getSourceFile() && outer.pos <= inner.pos && inner.end <= outer.end;
}

/** The way from a constant to a value in its literals, as in `rules.admin`. */
function throughConstant({ syntax, references }: Reader, value: ts.Node): Reference | undefined {
  const keys: string[] = [];
  for (let node = syntax.wrapped(value); ;) {
    const member = syntax.is(node, "MethodDeclaration") ? node : node.parent;
    if (syntax.is(member, "PropertyAssignment", "MethodDeclaration")) {
      if (syntax.is(member.name, "ComputedPropertyName")) return undefined;
      keys.unshift(syntax.nameOf(member));
      node = syntax.wrapped(member.parent);
    } else if (syntax.is(member, "ArrayLiteralExpression")) {
      const elements: ts.Node[] = [...member.elements];
      if (elements.some((element) => syntax.is(element, "SpreadElement"))) return undefined;
      keys.unshift(String(elements.indexOf(node)));
      node = syntax.wrapped(member);
    } else {
      const isStatic = syntax.is(member, "PropertyDeclaration") && syntax.is(member.name, "Identifier");
      if (!isStatic && !syntax.is(member, "VariableDeclaration")) return undefined;
      const holder = references.to(isStatic ? member.parent : member);
      return { ...holder, path: [...holder.path, ...(isStatic ? [syntax.nameOf(member)] : []), ...keys] };
    }
  }
}

/** The declarations around a function that it uses. For `this`, the function or member that gives it. */
function capturedBy({ program, syntax }: Reader, written: ts.Node, top: ts.Node): ts.Node[] {
  const givesThis = (node: ts.Node): boolean =>
    (syntax.isFunction(node) && !syntax.is(node, "ArrowFunction")) || syntax.is(node, "PropertyDeclaration");
  const names: ts.Node[] = [];
  const found: ts.Node[] = [];
  syntax.descend(written, (node) => {
    if (syntax.is(node, "Identifier", "PrivateIdentifier")) names.push(node);
    if (syntax.kindOf(node) === "ThisKeyword" || (syntax.is(node, "Identifier") && node.text === "arguments")) {
      // A decorator is evaluated outside the member that it stands on.
      const giver = syntax.ancestor(
        node,
        (outer) => givesThis(outer) && !syntax.decoratorsOf(outer).some((each) => isWithin(node, each)),
      );
      if (giver) found.push(giver);
    }
    return !syntax.is(node, "TypeReference", "TypeQuery");
  });
  program.prefetch(names);
  for (const name of names) {
    const isPrivate = syntax.is(name, "PrivateIdentifier");
    found.push(...program.declarationsOf(name).filter((each) => isPrivate || VARIABLES.test(syntax.kindOf(each))));
  }
  const isTopLevel = (node: ts.Node): boolean =>
    node === top || (syntax.is(node, "VariableDeclaration") && node.parent.parent === top);
  return found.filter((node) => isWithin(node, top) && !isWithin(node, written) && !isTopLevel(node));
}

export function createFunctionConstants(reader: Reader): (written: ts.Node) => Constant {
  const { syntax } = reader;
  // An edit to a method's body must not change the names of those outside it.
  const outsideBodies = memoize((file: ts.SourceFile) => {
    const found: ts.Node[] = [];
    syntax.descend(file, (node) => {
      if (syntax.isFunction(node) && !syntax.is(node.parent, "ClassDeclaration", "SourceFile")) found.push(node);
      return syntax.kindOf(node) !== "Block";
    });
    return found;
  });

  function nameFor(written: ts.Node): string {
    const file = written.getSourceFile();
    const key = syntax.nameOf(syntax.is(written, "MethodDeclaration") ? written : syntax.wrapped(written).parent);
    const number = outsideBodies(file).indexOf(written) + 1 || `At${written.getStart()}`;
    let name = `${/^[A-Za-z]\w*$/.test(key) ? key : "annotation"}Function${number}`;
    while (file.text.includes(name)) name += "_";
    return name;
  }

  function placeOf(written: ts.Node): { reference: Reference; hoisting?: Hoisting } {
    const held = throughConstant(reader, written);
    if (held) return { reference: held };
    const [location, path] = [syntax.locate(written), [nameFor(written)]];
    const unreachable = (reason: string): { reference: Reference } => ({
      reference: { location, path: ["This function"], placement: { kind: "unreachable", reason, remedy: REMEDY } },
    });
    const isMethod = syntax.is(written, "MethodDeclaration");
    if (isMethod && syntax.is(written.name, "ComputedPropertyName")) return unreachable("its name is computed");
    const top = syntax.ancestor(written, (outer) => syntax.is(outer.parent, "SourceFile"))!;
    const captured = capturedBy(reader, written, top);
    const statement =
      captured.length === 0
        ? top
        : syntax.ancestor(written, (outer) => STATEMENT_LISTS.has(syntax.kindOf(outer.parent)))!;
    const isOfStatement = (node: ts.Node): boolean =>
      node === statement || (syntax.is(node, "VariableDeclaration") && node.parent.parent === statement);
    const lost = captured.find((node) => isWithin(node, statement) && !isOfStatement(node));
    if (lost) return unreachable(`it uses ${syntax.nameOf(lost) || "`this`"}, which only its class can see`);
    const { statements } = written.getSourceFile();
    if (statement === top && statements.some((each) => syntax.is(each, "ExportAssignment") && each.isExportEquals))
      return unreachable("`export =` leaves its file no other export");
    const placement: Reference["placement"] =
      statement === top
        ? { kind: "module", exportName: undefined }
        : { kind: "block", block: syntax.locate(statement.parent) };
    const hoisting = { to: statement.getStart(), method: isMethod ? syntax.nameOf(written) : undefined };
    return { reference: { location, path, placement }, hoisting };
  }

  return (written) => {
    const place = once(() => placeOf(written));
    return {
      kind: "function",
      location: syntax.locate(written),
      get reference() {
        return place().reference;
      },
      get hoisting() {
        return place().hoisting;
      },
    };
  };
}

/** A `const` that an annotation is given, and that holds a function which the program computes: `keyBy("id")`. */
export function computedFunction(reader: Reader, use: ts.Node, declaration: ts.Node): Constant | undefined {
  const { program, syntax } = reader;
  const isArgument = syntax.ancestor(use, (outer) => syntax.is(outer, "Decorator") || syntax.isFunction(outer));
  const isDecorator = (node: ts.Node): boolean =>
    syntax.is(node.parent, "Decorator") ||
    (syntax.is(node.parent, "CallExpression") && node.parent.expression === node);
  if (!syntax.is(isArgument, "Decorator") || isDecorator(use) || !syntax.is(declaration, "VariableDeclaration"))
    return undefined;
  const type = reader.checkedType(program.typeAt(use));
  if ((type.kind === "named" ? type.declaration.aliased : type)?.kind !== "function") return undefined;
  reader.references.learn(use, declaration);
  return { kind: "function", reference: reader.references.to(declaration), location: syntax.locate(use) };
}
