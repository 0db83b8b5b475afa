// What stands inside `execution(...)`.
import { parseAnnotations, parseSingleType, parseType } from "./parse-type.js";
import type { Scanner } from "./scanner.js";
import {
  ELLIPSIS,
  MODIFIERS,
  PointcutError,
  type MethodPattern,
  type Modifier,
  type Negatable,
  type ParameterPattern,
} from "./syntax.js";

const SHAPE = "Write a return type, a name and parameters: `execution(* shop.OrderService.place(..))`.";
const JAVA_MODIFIERS = ["final", "synchronized", "native", "strictfp", "abstract"];

export function parseMethod(scanner: Scanner): MethodPattern {
  const annotations = parseAnnotations(scanner);
  const modifiers = parseModifiers(scanner);
  const returns = parseType(scanner);
  const { declaringType, name } = parseQualifiedMethod(scanner);
  scanner.expect("(", "the method's parameters", SHAPE);
  const parameters = parseParameters(scanner);
  if (scanner.peekWord() === "throws")
    throw scanner.unexpected('")"', "TypeScript has no `throws` clause: leave it out.");
  return { annotations, modifiers, returns, declaringType, name, parameters };
}

function parseModifiers(scanner: Scanner): Negatable<Modifier>[] {
  const modifiers: Negatable<Modifier>[] = [];
  for (;;) {
    const start = scanner.position;
    const negated = scanner.take("!");
    const word = { start: scanner.position, text: scanner.peekWord() ?? "" };
    scanner.take(word.text);
    // A folder may be called `public` or `async`.
    const isFolder = scanner.sees(".");
    if (!isFolder && JAVA_MODIFIERS.includes(word.text)) {
      const span = { start: word.start, end: word.start + word.text.length };
      throw new PointcutError(
        span,
        `No method that runs is ${word.text}.`,
        `The modifiers are ${MODIFIERS.join(", ")}.`,
      );
    }
    const value = MODIFIERS.find((modifier) => modifier === word.text);
    if (!value || isFolder) {
      scanner.rewind(start);
      return modifiers;
    }
    modifiers.push({ value, negated });
  }
}

function parseQualifiedMethod(scanner: Scanner): Pick<MethodPattern, "declaringType" | "name"> {
  const start = scanner.position;
  if (scanner.takeMatch(/\(\s*(\.\.|\))/y)) {
    scanner.rewind(start);
    throw scanner.unexpected("both a return type and a method's name", SHAPE);
  }
  const type = parseSingleType(scanner, "a method's name");
  if (type.kind !== "name" || type.subtypes || type.arguments || scanner.sees(".")) {
    scanner.expect(".", '"." and a method\'s name', SHAPE);
    return { declaringType: type, name: scanner.word("a method's name") };
  }
  const segments = type.name.segments.slice(0, -1);
  const name = type.name.segments.at(-1)!;
  if (segments.length === 0) return { declaringType: undefined, name };
  return { declaringType: { ...type, name: { segments, start, end: type.name.end - name.length - 1 } }, name };
}

function parseParameters(scanner: Scanner): ParameterPattern[] {
  const parameters: ParameterPattern[] = [];
  if (scanner.take(")")) return parameters;
  do {
    if (scanner.sees("..."))
      throw scanner.unexpected("a type", "Write a rest parameter as `string...`, any parameters as `..`.");
    parameters.push(scanner.take(ELLIPSIS) ? ELLIPSIS : { type: parseType(scanner), rest: scanner.take("...") });
  } while (scanner.take(","));
  scanner.expect(
    ")",
    '"," or ")"',
    "List the parameters' types without their names: `(string, number)`, or `(..)` for any.",
  );
  return parameters;
}
