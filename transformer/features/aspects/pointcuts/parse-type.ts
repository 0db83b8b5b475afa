import type { Scanner } from "./scanner.js";
import { PointcutError, hasWildcard, type NamePattern, type Negatable, type TypePattern } from "./syntax.js";

/** One operand alone, or several joined by an operator. */
export function parseChain<Kind, Operand>(
  kind: Kind,
  takeOperator: () => boolean,
  parseOperand: () => Operand,
): Operand | { kind: Kind; operands: Operand[] } {
  const operands = [parseOperand()];
  while (takeOperator()) operands.push(parseOperand());
  return operands.length === 1 ? operands[0]! : { kind, operands };
}

export function parseType(scanner: Scanner): TypePattern {
  const takeBar = (): boolean => !scanner.sees("||") && scanner.take("|");
  const union = (): TypePattern => parseChain("union" as const, takeBar, () => parseSingleType(scanner));
  const all = (): TypePattern => parseChain("and" as const, () => scanner.take("&&"), union);
  return parseChain("or" as const, () => scanner.take("||"), all);
}

export function parseAnnotationName(scanner: Scanner): NamePattern {
  const name = scanner.name("the name of an annotation");
  if (!hasWildcard(name)) return name;
  throw new PointcutError(name, "The name of an annotation takes no wildcard.", "Name each one, joined by `||`.");
}

/** Any number of `@Name` and `!@Name`. */
export function parseAnnotations(scanner: Scanner): Negatable<NamePattern>[] {
  const annotations: Negatable<NamePattern>[] = [];
  for (;;) {
    const start = scanner.position;
    const negated = scanner.take("!");
    if (!scanner.take("@")) {
      scanner.rewind(start);
      return annotations;
    }
    annotations.push({ value: parseAnnotationName(scanner), negated });
  }
}

/** A type with no operator between its parts. */
export function parseSingleType(scanner: Scanner, expected = "a type"): TypePattern {
  const annotations = parseAnnotations(scanner);
  const type = parseUnannotated(scanner, expected);
  return annotations.length > 0 ? { kind: "annotated", annotations, type } : type;
}

function parseUnannotated(scanner: Scanner, expected: string): TypePattern {
  if (scanner.take("!")) return { kind: "not", operand: scanner.nested(() => parseSingleType(scanner)) };
  if (scanner.take("(")) {
    const type = scanner.nested(() => parseType(scanner));
    scanner.expect(")");
    return parseDimensions(scanner, type);
  }
  const name = scanner.name(expected);
  const typeArguments = scanner.take("<") ? scanner.nested(() => parseTypeArguments(scanner)) : undefined;
  return parseDimensions(scanner, { kind: "name", name, arguments: typeArguments, subtypes: scanner.take("+") });
}

function parseTypeArguments(scanner: Scanner): TypePattern[] {
  const typeArguments = [parseType(scanner)];
  while (scanner.take(",")) typeArguments.push(parseType(scanner));
  scanner.expect(">", '"," or ">"');
  return typeArguments;
}

function parseDimensions(scanner: Scanner, element: TypePattern): TypePattern {
  if (!scanner.take("[")) return element;
  return scanner.nested(() => {
    scanner.expect("]");
    return parseDimensions(scanner, { kind: "array", element });
  });
}
