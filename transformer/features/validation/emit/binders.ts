// Binders as plain functions of the input `$i` and the binding `$b`.
import { printAccess, printBlock, printLiteral } from "../../../emit/syntax.js";
import type { BinderUnit, Conversion, Place, Shape } from "../model.js";
import { printInputProperty, type Names } from "./names.js";

const SCALARS = {
  any: "toAny",
  string: "toText",
  bigint: "toBigint",
  boolean: "toBoolean",
  date: "toDate",
  url: "toUrl",
} as const;

function alternativesOf(conversion: Conversion): readonly Conversion[] {
  return conversion.kind === "one-of" ? conversion.alternatives : [conversion];
}

function isList({ kind }: Conversion): boolean {
  return kind === "array" || kind === "set" || kind === "tuple";
}

function holdsNoComma(conversion: Conversion): boolean {
  return alternativesOf(conversion).every((each) =>
    each.kind === "literal"
      ? !each.values.join("").includes(",")
      : ["number", "bigint", "boolean", "date"].includes(each.kind),
  );
}

/** The helper that first undoes what a form does to such a value. */
function formHelperOf(conversion: Conversion): string | undefined {
  if (conversion.kind === "array" || conversion.kind === "set") {
    return holdsNoComma(conversion.element.conversion) ? "commaSeparated" : undefined;
  }
  const isFlag =
    conversion.kind === "literal"
      ? conversion.values.every((value) => typeof value === "boolean")
      : conversion.kind === "boolean";
  return isFlag ? "checkbox" : undefined;
}

/** Without `forms`, the input is known to hold no texts to convert but a map's keys. */
export function printBinder({ root, shapes }: BinderUnit, forms: boolean, names: Names): string {
  const nameOf = (shape: Shape): string => `$s${shapes.indexOf(shape)}`;
  const through = (helper: string, rest: string): string => `($i, $b) => ${names.helper(helper)}($i, $b, ${rest})`;

  /** The arguments of `take` that follow the input. */
  function printPlace({ conversion, expected, optional, nullable }: Place, present?: string): string {
    const allowed = (optional ? 1 : 0) + (nullable ? 2 : 0);
    const flags = present && !optional ? `${present} === undefined ? ${allowed} : ${allowed + 1}` : allowed;
    return `${printConversion(conversion)}, ${printLiteral(expected)}, ${flags}`;
  }

  function printKeyPlace({ conversion, expected }: Place): string {
    return `[${printBare(conversion, true)}, ${printLiteral(expected)}, 0]`;
  }

  function printConversion(conversion: Conversion): string {
    const [bare, helper] = [printBare(conversion, forms), forms && formHelperOf(conversion)];
    return helper ? `($i, $b) => (${bare})(${names.helper(helper)}($i, $b), $b)` : bare;
  }

  function printBare(conversion: Conversion, fromText: boolean): string {
    switch (conversion.kind) {
      case "literal":
        return through("toLiteral", `[${conversion.values.map(printLiteral).join(", ")}]`);
      case "number":
        return names.helper(fromText ? "toNumber" : "toJsonNumber");
      case "template": {
        const lists = [conversion.texts, conversion.holes].map((list) => `[${list.map(printLiteral).join(", ")}]`);
        return `($i) => ${names.helper("toTemplate")}($i, ${lists.join(", ")})`;
      }
      case "instance":
        return `($i) => ${names.helper("toInstance")}($i, ${names.global(conversion.global)})`;
      case "array":
      case "set":
        return through(conversion.kind === "array" ? "toArray" : "toSet", printPlace(conversion.element));
      case "tuple": {
        const places = `[${conversion.members.map((member) => `[${printPlace(member)}]`).join(", ")}]`;
        return through("toTuple", conversion.rest === undefined ? places : `${places}, ${conversion.rest}`);
      }
      case "map":
      case "record": {
        const required =
          conversion.required.length > 0 ? `, [${conversion.required.map(printLiteral).join(", ")}]` : "";
        const places = `${printKeyPlace(conversion.key)}, [${printPlace(conversion.value)}]${required}`;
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
      case "one-of": {
        // Beside a list, a repeated key is that list and no checkbox.
        const hasList = conversion.alternatives.some(isList);
        const alternatives = conversion.alternatives.map((each) =>
          fromText === forms && (isList(each) || !hasList) ? printConversion(each) : printBare(each, fromText),
        );
        return through("toOneOf", `[${alternatives.join(", ")}]`);
      }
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
    const bound = [...shape.parameters, ...shape.fields].map(({ name }) => name);
    const named = [...bound, ...shape.passedOver].map(printLiteral).join(", ");
    const indexes = shape.indexes.map(
      ({ key, value }) =>
        `${names.helper("addIndexed")}($o, $i, $b, ${printKeyPlace(key)}, [${printPlace(value)}], [${named}]);`,
    );
    const result = shape.leavesUnset ? `return ${names.helper("withoutUnset")}($o);` : "return $o;";
    return `${printBlock(`const ${nameOf(shape)} = ($i, $b) =>`, [...creationLines(shape), "let $v;", ...fields, ...indexes, result])};`;
  }

  return printBlock("() =>", [...shapes.map(printShape), `return ${nameOf(root)};`]);
}
