// Reads the constructors, methods and fields of classes and interfaces.
import type ts from "typescript";
import { annotationNamed } from "../model/constants.js";
import type { Field, Method, Parameter, Signature, Type, TypeDeclaration, Visibility } from "../model/declarations.js";
import { groupBy } from "../model/groups.js";
import { memoize, once } from "../model/once.js";
import { holds, overlay, withMarks } from "../model/types.js";
import type { CheckerSignature } from "../typescript/port.js";
import { mayReadArguments } from "./bodies.js";
import { heldFunctions, placeOf, strayFunctionIn, type HeldFunctions } from "./function-fields.js";
import type { Reader } from "./reader.js";
import { readReturned } from "./returned.js";
import { readSelfCalls } from "./self-calls.js";

type Typed = ts.ParameterDeclaration | ts.PropertyDeclaration | ts.PropertySignature;

const INJECTING = ["Autowired", "ByName", "Value"];

function declaredType(reader: Reader, node: Typed): Type {
  return node.type ? reader.writtenType(node.type) : reader.checkedType(reader.program.typeAt(node));
}

function readParameter(reader: Reader, node: ts.ParameterDeclaration): Parameter {
  const { syntax } = reader;
  return {
    name: syntax.nameOf(node),
    get type() {
      return declaredType(reader, node);
    },
    optional: syntax.hasQuestionMark(node) || node.initializer !== undefined,
    hasDefault: node.initializer !== undefined,
    rest: node.dotDotDotToken !== undefined,
    annotations: reader.annotationsOf(node),
    location: syntax.locate(node.name),
  };
}

export function readParameters(reader: Reader, node: ts.SignatureDeclaration): Parameter[] {
  const real = [...node.parameters].filter((parameter) => reader.syntax.nameOf(parameter) !== "this");
  return real.map((parameter) => readParameter(reader, parameter));
}

/** Written parameters, with the checker's types for those that depend on a type parameter. */
export function filledParameters(
  reader: Reader,
  written: readonly Parameter[],
  signature: CheckerSignature,
): Parameter[] {
  const checked = once(() => signature.parameters());
  return written.map((parameter, index) =>
    overlay(parameter, "type", () => {
      const isGeneric = holds(parameter.type, (part) => part.kind === "parameter" || !!part.deferred) ?? true;
      const filled = isGeneric ? checked()[index] : undefined;
      return filled ? withMarks(reader.checkedType(filled), parameter.type.marks) : parameter.type;
    }),
  );
}

export function readSignature(reader: Reader, node: ts.SignatureDeclaration): Signature {
  const parameters = once(() => readParameters(reader, node));
  const returns = once(() =>
    node.type ? reader.writtenType(node.type) : reader.checkedType(reader.program.returnTypeOf(node)),
  );
  return {
    get parameters() {
      return parameters();
    },
    get returns() {
      return returns();
    },
  };
}

export function visibilityOf({ syntax }: Reader, node: ts.Node): Visibility {
  if (syntax.is((node as ts.NamedDeclaration).name, "PrivateIdentifier")) return "#private";
  if (syntax.hasModifier(node, "Private")) return "private";
  return syntax.hasModifier(node, "Protected") ? "protected" : "public";
}

type MemberFacts = Omit<Field, "form" | "type" | "writable" | "readonly" | "hasInitializer" | "asserted" | "inferred">;

/** `nodes` are one member's overloads, or its getter and setter. */
function memberFacts(
  reader: Reader,
  owner: TypeDeclaration,
  node: ts.NamedDeclaration,
  nodes: readonly ts.Node[],
): MemberFacts {
  const { syntax } = reader;
  return {
    name: syntax.nameOf(node),
    computed: syntax.is(node.name, "ComputedPropertyName"),
    owner,
    visibility: visibilityOf(reader, node),
    static: syntax.hasModifier(node, "Static"),
    abstract: syntax.hasModifier(node, "Abstract"),
    optional: syntax.hasQuestionMark(node),
    annotations: nodes.flatMap((each) => reader.annotationsOf(each)),
    location: syntax.locate(node.name ?? node),
  };
}

function readMethod(
  reader: Reader,
  facts: MemberFacts,
  member: ts.Node,
  nodes: readonly ts.SignatureDeclaration[],
  { functions = [], held }: Partial<HeldFunctions> = {},
): Method {
  const { syntax } = reader;
  const form = syntax.is(member, "MethodDeclaration", "MethodSignature") ? "method" : "field";
  const node = nodes.find((each) => (each as ts.MethodDeclaration).body) ?? nodes[0]!;
  const hasBody = (node as ts.MethodDeclaration).body !== undefined;
  const signature = readSignature(reader, node);
  const returned = once(() => (held ? undefined : readReturned(reader, node)));
  const selfCalls = once(() => readSelfCalls(reader, facts.owner, node));
  return {
    ...facts,
    form,
    async: syntax.hasModifier(node, "Async"),
    generator: (node as ts.MethodDeclaration).asteriskToken !== undefined,
    overloads:
      nodes.length > 1
        ? nodes.filter((each) => !hasBody || each !== node).map((each) => readSignature(reader, each))
        : [],
    signatureHidden: facts.owner.external && facts.visibility === "private",
    get parameters() {
      return signature.parameters;
    },
    get returns() {
      return signature.returns;
    },
    get mayReadArguments() {
      return mayReadArguments(reader, node);
    },
    get returned() {
      return returned();
    },
    held,
    get source() {
      const isEditable =
        hasBody && !facts.owner.external && syntax.is(member.parent, "ClassDeclaration", "ClassExpression");
      return isEditable
        ? { start: member.getStart(), functions: functions.map((each) => placeOf(reader, each)) }
        : undefined;
    },
    get selfCalls() {
      return selfCalls();
    },
  };
}

/** The functions that a field holds, or where none can be seen, its type. */
function functionOfField(
  reader: Reader,
  owner: TypeDeclaration,
  node: ts.Node,
): (Partial<HeldFunctions> & { readonly signature: ts.SignatureDeclaration }) | undefined {
  const { syntax } = reader;
  if (!syntax.is(node, "PropertyDeclaration", "PropertySignature")) return undefined;
  const held = !owner.external && syntax.is(node, "PropertyDeclaration") && heldFunctions(reader, node);
  if (held) return { ...held, signature: held.functions[0]! };
  const isSignature = (owner.external || owner.kind !== "class") && syntax.is(node.type, "FunctionType");
  return isSignature ? { signature: node.type } : undefined;
}

function groupMembers({ syntax }: Reader, members: readonly ts.Node[]): ts.Node[][] {
  return [...groupBy(members, (node) => `${syntax.hasModifier(node, "Static")} ${syntax.nameOf(node)}`).values()];
}

export function readMethods(reader: Reader, owner: TypeDeclaration, members: readonly ts.Node[]): Method[] {
  const { syntax } = reader;
  const heldBy = memoize((node: ts.Node) => functionOfField(reader, owner, node));
  const callable = members.filter((node) => syntax.is(node, "MethodDeclaration", "MethodSignature") || heldBy(node));
  return groupMembers(reader, callable).flatMap((nodes) => {
    const main = nodes.find((node) => (node as ts.MethodDeclaration).body) ?? nodes[0]!;
    const facts = memberFacts(reader, owner, main as ts.NamedDeclaration, nodes);
    const held = heldBy(main);
    if (!held) return readMethod(reader, facts, main, nodes as ts.SignatureDeclaration[]);
    // The function is then only a default for what is injected.
    return INJECTING.some((name) => annotationNamed(facts, name))
      ? []
      : readMethod(reader, facts, main, [held.signature], held);
  });
}

function readField(reader: Reader, owner: TypeDeclaration, nodes: readonly ts.Node[]): Field {
  const { syntax } = reader;
  const node = nodes[0] as Typed;
  const setter = nodes.find((each) => syntax.is(each, "SetAccessor"));
  const getter = nodes.find((each) => syntax.is(each, "GetAccessor"));
  const { initializer } = node as ts.PropertyDeclaration;
  const type = once(() => {
    const written = setter?.parameters[0]?.type;
    if (written) return reader.writtenType(written);
    return getter ? readSignature(reader, getter).returns : declaredType(reader, setter?.parameters[0] ?? node);
  });
  const selfCalls = once(() => nodes.flatMap((each) => readSelfCalls(reader, owner, each)));
  return {
    ...memberFacts(reader, owner, node, nodes),
    get selfCalls() {
      return selfCalls();
    },
    form: setter || getter ? "accessor" : syntax.is(node, "Parameter") ? "parameter" : "field",
    writable: setter !== undefined || getter === undefined,
    readonly: syntax.hasModifier(node, "Readonly"),
    hasInitializer: initializer !== undefined,
    get initialValue() {
      return syntax.is(node, "PropertyDeclaration") && initializer ? reader.constant(initializer) : undefined;
    },
    get strayFunction() {
      return !owner.external && syntax.is(node, "PropertyDeclaration") ? strayFunctionIn(reader, node) : undefined;
    },
    asserted: syntax.hasExclamationMark(node),
    inferred: initializer !== undefined && !node.type && !syntax.hasQuestionMark(node),
    get type() {
      return type();
    },
  };
}

export function readFields(reader: Reader, owner: TypeDeclaration, members: readonly ts.Node[]): Field[] {
  const { syntax } = reader;
  const isProperty = (parameter: ts.Node): boolean =>
    ["Public", "Protected", "Private", "Readonly", "Override"].some((keyword) =>
      syntax.hasModifier(parameter, keyword),
    );
  const fields = members.flatMap((node): readonly ts.Node[] => {
    if (syntax.is(node, "Constructor")) return [...node.parameters].filter(isProperty);
    return syntax.is(node, "PropertyDeclaration", "PropertySignature", "GetAccessor", "SetAccessor") ? [node] : [];
  });
  return groupMembers(reader, fields).map((nodes) => readField(reader, owner, nodes));
}
