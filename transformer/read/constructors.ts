// Reads what a class's constructor takes.
import type ts from "typescript";
import { constructorOf, lineageOf } from "../model/classes.js";
import type { Constructor, NamedType, Parameter, TypeDeclaration } from "../model/declarations.js";
import { overlay, rawType } from "../model/types.js";
import { filledParameters, readParameters, visibilityOf } from "./members.js";
import type { Reader } from "./reader.js";
import { readSelfCalls } from "./self-calls.js";

/** The parameters that `ConstructorParameters<typeof Base>` names, as they are written there. */
function parametersNamedBy(
  reader: Reader,
  owner: TypeDeclaration,
  type: ts.Node | undefined,
): readonly Parameter[] | undefined {
  const { program, syntax } = reader;
  const declared = (name: ts.Node): TypeDeclaration | undefined =>
    reader.typeDeclaration(program.declarationsOf(syntax.lastName(name)));
  if (!syntax.is(type, "TypeReference") || declared(type.typeName)?.key !== "ConstructorParameters") return undefined;
  const [query] = type.typeArguments ?? [];
  const named = syntax.is(query, "TypeQuery") ? declared(query.exprName) : undefined;
  // A class other than a base may lead back to this one.
  const base = lineageOf(rawType(owner))
    .slice(1)
    .find(({ declaration }) => declaration === named);
  return base && (constructorOf(base)?.parameters ?? []);
}

/** A rest parameter that is typed as a tuple stands for one parameter for each member. */
function spreadTuple(parameters: readonly Parameter[]): readonly Parameter[] {
  const last = parameters.at(-1);
  if (!last?.rest || last.type.kind !== "tuple" || last.type.remainder?.includes("...")) return parameters;
  const signs = last.type.remainder?.replace(/^.*\[|\]$/g, "").split(",") ?? [];
  const members = last.type.members.map((type, index) => {
    const { annotations, location } = last;
    const optional = signs[index] === "?";
    return { name: `${last.name}[${index}]`, type, optional, hasDefault: false, rest: false, annotations, location };
  });
  return [...parameters.slice(0, -1), ...members];
}

function constructorParameters(
  reader: Reader,
  owner: TypeDeclaration,
  node: ts.ConstructorDeclaration,
): readonly Parameter[] {
  const written = readParameters(reader, node);
  if (!written.at(-1)?.rest) return written;
  const passedOn = parametersNamedBy(reader, owner, [...node.parameters].at(-1)!.type);
  return passedOn ? [...written.slice(0, -1), ...passedOn] : spreadTuple(written);
}

export function readConstructor(
  reader: Reader,
  owner: TypeDeclaration,
  members: readonly ts.Node[],
): Constructor | undefined {
  const all = members.filter((node) => reader.syntax.is(node, "Constructor"));
  const node = all.find((each) => each.body) ?? all[0];
  if (!node) return undefined;
  const visibility = visibilityOf(reader, node);
  const declared = all.length > 1 ? all.filter((each) => !each.body) : undefined;
  return {
    parameters: constructorParameters(reader, owner, node),
    overloads: declared?.map((each) => constructorParameters(reader, owner, each)),
    visibility,
    signatureHidden: owner.external && visibility === "private",
    get selfCalls() {
      return readSelfCalls(reader, owner, node);
    },
    location: reader.syntax.locate(node),
  };
}

/** What the type of a base class says that it takes, where that class cannot be seen and none of `classes` says it. */
export function readWrittenConstructor(
  reader: Reader,
  base: ts.Expression,
  classes: readonly NamedType[],
): Constructor | undefined {
  const { program, syntax } = reader;
  if (classes.some((each) => constructorOf(each))) return undefined;
  const signatures = program.constructSignaturesOf(program.typeAt(base)).flatMap((signature) => {
    const declaration = signature.declaration as ts.SignatureDeclaration | undefined;
    // The platform's classes, such as Error and Map, take no beans.
    if (!declaration || !reader.names.named(declaration).key.includes("#")) return [];
    const written = spreadTuple(filledParameters(reader, readParameters(reader, declaration), signature));
    // The user cannot change these, so what may be left out is no error, whatever its type.
    return [written.filter(({ rest }) => !rest).map((each) => overlay(each, "hasDefault", () => each.optional))];
  });
  const [parameters, second] = signatures;
  if (!parameters || (parameters.length === 0 && !second)) return undefined;
  const overloads = second && signatures;
  return { parameters, overloads, visibility: "public", signatureHidden: false, location: syntax.locate(base) };
}
