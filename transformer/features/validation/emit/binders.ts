// Binders as plain functions of the input `$i` and the binding `$b`.
import { printAccess, printBlock, printLiteral } from "../../../emit/syntax.js";
import type { BinderUnit, Conversion, Place, Shape } from "../model.js";
import { printInputProperty, type Names } from "./names.js";

const SCALARS = {
  any: "toAny",
  string: "toText",
  number: "toNumber",
  bigint: "toBigint",
  boolean: "toBoolean",
  date: "toDate",
  url: "toUrl",
} as const;

export function printBinder({ root, shapes }: BinderUnit, names: Names): string {
  const nameOf = (shape: Shape): string => `$s${shapes.indexOf(shape)}`;
  const through = (helper: string, rest: string): string => `($i, $b) => ${names.helper(helper)}($i, $b, ${rest})`;

  /** The arguments of `take` that follow the input. */
  function printPlace({ conversion, expected, optional, nullable }: Place, present?: string): string {
    const allowed = (optional ? 1 : 0) + (nullable ? 2 : 0);
    const flags = present && !optional ? `${present} === undefined ? ${allowed} : ${allowed + 1}` : allowed;
    return `${printConversion(conversion)}, ${printLiteral(expected)}, ${flags}`;
  }

  function printConversion(conversion: Conversion): string {
    switch (conversion.kind) {
      case "literal":
        return through("toLiteral", `[${conversion.values.map(printLiteral).join(", ")}]`);
      case "instance":
        return `($i) => ${names.helper("toInstance")}($i, ${names.global(conversion.global)})`;
      case "array":
      case "set":
        return through(conversion.kind === "array" ? "toArray" : "toSet", printPlace(conversion.element));
      case "tuple":
        return through("toTuple", `[${conversion.members.map((member) => `[${printPlace(member)}]`).join(", ")}]`);
      case "map":
      case "record": {
        const places = `[${printPlace(conversion.key)}], [${printPlace(conversion.value)}]`;
        return through(conversion.kind === "map" ? "toMap" : "toRecord", places);
      }
      case "object":
        return through("toObject", nameOf(conversion.shape));
      case "choice": {
        const cases = conversion.cases.flatMap(({ values, shape }) =>
          values.map((value) => `[${printLiteral(value)}, ${nameOf(shape)}]`),
        );
        return through("toChoice", `${printLiteral(conversion.discriminant)}, [${cases.join(", ")}]`);
      }
      case "one-of":
        return through("toOneOf", `[${conversion.alternatives.map(printConversion).join(", ")}]`);
      default:
        return names.helper(SCALARS[conversion.kind]);
    }
  }

  function printTake(name: string, place: Place, present?: string): string {
    const input = printInputProperty("$i", name);
    return `${names.helper("take")}($b, ${printLiteral(name)}, ${input}, ${printPlace(place, present)})`;
  }

  function creationLines({ reference, parameters }: Shape): string[] {
    if (!reference) return ["const $o = {};"];
    if (parameters.length === 0) return [`const $o = new ${names.reference(reference)}();`];
    return [
      "const $failed = $b.failures.length;",
      ...parameters.map(({ name, place }, index) => `const $a${index} = ${printTake(name, place)};`),
      "if ($b.failures.length > $failed) return undefined;",
      `const $o = new ${names.reference(reference)}(${parameters.map((_, index) => `$a${index}`).join(", ")});`,
    ];
  }

  function printShape(shape: Shape): string {
    const fields = shape.fields.map(({ name, place, readonly }) => {
      const [property, present] = [`$o${printAccess(name)}`, printInputProperty("$o", name)];
      const taken = `($v = ${printTake(name, place, shape.reference && !readonly ? present : undefined)}) !== undefined`;
      return `if (${readonly ? `${present} === undefined && ` : ""}${taken}) ${property} = $v;`;
    });
    return `${printBlock(`const ${nameOf(shape)} = ($i, $b) =>`, [...creationLines(shape), "let $v;", ...fields, "return $o;"])};`;
  }

  return printBlock("() =>", [...shapes.map(printShape), `return ${nameOf(root)};`]);
}
