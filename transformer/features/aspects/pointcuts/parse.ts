import { didYouMean } from "../../../diagnostics/near.js";
import { parseMethod } from "./parse-method.js";
import { parseAnnotationName, parseChain, parseType } from "./parse-type.js";
import { Scanner } from "./scanner.js";
import { ELLIPSIS, PointcutError, hasWildcard, textOfName, type PointcutSyntax, type Span } from "./syntax.js";

const DESIGNATORS = [
  "execution",
  "within",
  "@annotation",
  "@within",
  "bean",
  "args",
  "@args",
  "this",
  "target",
  "@target",
];

/** AspectJ's other designators, and what to write in their place. */
const UNSUPPORTED = new Map([
  ["@this", "Use `@target(Name)`."],
  ["call", "Use `execution(...)`."],
]);

/** Throws a `PointcutError` for wrong syntax. Names are not looked up. */
export function parsePointcut(text: string): PointcutSyntax {
  const scanner = new Scanner(text);
  const pointcut = parseEither(scanner);
  if (!scanner.atEnd) throw scanner.unexpected('"&&", "||" or the end of the pointcut');
  return pointcut;
}

/** The words are Spring's, for XML, where `&&` must be escaped. */
function takeOperator(scanner: Scanner, symbol: string, word: string): boolean {
  return scanner.take(symbol) || scanner.takeWord(word) || scanner.takeWord(word.toUpperCase());
}

function parseEither(scanner: Scanner): PointcutSyntax {
  const operand = (): PointcutSyntax => parseOperand(scanner);
  const all = (): PointcutSyntax => parseChain("and" as const, () => takeOperator(scanner, "&&", "and"), operand);
  return parseChain("or" as const, () => takeOperator(scanner, "||", "or"), all);
}

function parseOperand(scanner: Scanner): PointcutSyntax {
  if (takeOperator(scanner, "!", "not")) return { kind: "not", operand: scanner.nested(() => parseOperand(scanner)) };
  const pointcut = scanner.take("(") ? scanner.nested(() => parseEither(scanner)) : parseDesignator(scanner);
  scanner.expect(")");
  return pointcut;
}

/** Up to the closing parenthesis. */
function parseDesignator(scanner: Scanner): PointcutSyntax {
  const start = scanner.position;
  const prefix = scanner.take("@") ? "@" : "";
  const name = scanner.name("a pointcut such as execution(...)");
  const designator = prefix + textOfName(name);
  const span = { start, end: name.end };
  if (hasWildcard(name)) throw unknownDesignator(designator, span);
  scanner.expect("(", `"(" after ${designator}`);
  // A `@Pointcut` method may be called `args` or `target`. The compiler tells whether `args()` is one.
  if (["this", "target", "args"].includes(designator) && scanner.sees(")")) return { kind: "named", name };
  switch (designator) {
    case "execution":
      return { kind: designator, method: parseMethod(scanner) };
    case "args":
      return { kind: designator, types: parseArguments(scanner, () => parseType(scanner)) };
    case "@args": {
      const annotations = parseArguments(scanner, () => (scanner.take("*") ? "*" : parseAnnotationName(scanner)));
      return { kind: designator, annotations };
    }
    case "within":
    case "this":
    case "target":
      return { kind: designator, type: parseType(scanner) };
    case "@annotation":
    case "@within":
    case "@target":
      return { kind: designator, annotation: parseAnnotationName(scanner) };
    case "bean": {
      const pattern = scanner.takeMatch(/[^\s()|!,&]+/y);
      if (pattern === undefined) throw scanner.unexpected("a bean's name");
      return { kind: designator, name: pattern };
    }
    default:
      if (prefix || !(scanner.sees(")") || scanner.atEnd)) throw unknownDesignator(designator, span);
      return { kind: "named", name };
  }
}

function parseArguments<const T>(scanner: Scanner, parseOne: () => T): (T | typeof ELLIPSIS)[] {
  const patterns: (T | typeof ELLIPSIS)[] = [];
  if (scanner.sees(")")) return patterns;
  do patterns.push(scanner.take(ELLIPSIS) ? ELLIPSIS : parseOne());
  while (scanner.take(","));
  return patterns;
}

function unknownDesignator(designator: string, span: Span): PointcutError {
  const remedy =
    UNSUPPORTED.get(designator) ??
    didYouMean(designator, DESIGNATORS) ??
    `Use ${DESIGNATORS.join(", ")}, or a named pointcut without arguments.`;
  return new PointcutError(span, `${designator} is not a supported pointcut designator.`, remedy);
}
