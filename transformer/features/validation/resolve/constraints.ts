// Fits a written constraint to the type that it is on.
import { fillParameters } from "../../../../runtime/validation/attributes.js";
import { classOf } from "../../../model/constants.js";
import { displayType } from "../../../model/types.js";
import type { Constraint, Guard, Kind } from "../model.js";
import { guardOf, kindOf, literalsOf, type Form } from "./forms.js";
import { parametersIn, takesParameters } from "./parameters.js";
import { STANDARD, type Attributes } from "./standard.js";
import type { Unit } from "./unit.js";
import type { Written } from "./written.js";

const KIND_NAMES: Partial<Record<Kind, string>> = { date: "Date", set: "Set", map: "Map", bytes: "Uint8Array" };

/** The name of the first argument, which a message may use as well as `{value}`. */
const VALUE_NAMES: Readonly<Record<string, string>> = {
  Min: "min",
  Max: "max",
  DecimalMin: "min",
  DecimalMax: "max",
  Pattern: "regexp",
};

function fillAttributes({ code, message, attributes }: Written): string | undefined {
  const defaults = code === "Size" ? { min: 0, max: Infinity } : {};
  const all: Attributes = { ...defaults, ...attributes, [VALUE_NAMES[code] ?? "value"]: attributes.value };
  return message?.replace(/\{(\w+)\}/g, (whole, name: string) =>
    name !== "message" && Object.hasOwn(all, name) ? String(all[name] ?? whole) : whole,
  );
}

function remedyFor(code: string, forms: readonly Form[]): string | undefined {
  if ((code === "Min" || code === "Max") && forms.some((form) => kindOf(form) !== "boolean")) {
    return "For a length use `@Size` (`size` in a `Checked`); for a decimal in a string, `@DecimalMin` or `@DecimalMax`.";
  }
  return code === "NotBlank" || code === "NotEmpty" ? "To require a value of any type, use `@NotNull`." : undefined;
}

/** `forms` are those of the value without `null` and `undefined`. */
export function fitConstraint(
  written: Written,
  forms: readonly Form[],
  { owner, when }: { owner: string | undefined; when?: Guard | undefined },
  unit: Unit,
): Constraint[] {
  const { code, label, custom, groups, location } = written;
  const common = { code, groups, owner, when, exempt: [], args: [], given: written.message };
  for (const group of groups) unit.groups.add(group);
  if (custom) {
    const validator = classOf(custom.madeBy?.arguments[0]);
    if (!unit.requireReference(custom, location)) return [];
    unit.named.add(custom);
    const parameters = parametersIn(written.options);
    if (typeof parameters === "string") {
      unit.report("invalid-annotation", location, `The parameter ${parameters} of ${label} is no plain data.`, {
        remedy: "Pass primitives and regular expressions, or arrays and objects of these.",
      });
      return [];
    }
    const test = {
      kind: "custom",
      reference: custom.reference,
      byBean: validator !== undefined,
      parameters,
      takesParameters: takesParameters(unit.project, custom) ?? written.options !== undefined,
    } as const;
    const given =
      parameters && written.message && fillParameters(written.message, Object.fromEntries(parameters.texts));
    const args =
      parameters?.values.map(([name], index) => written.attributes[name] ?? parameters.texts[index]![1]) ?? [];
    return [
      {
        ...common,
        test,
        args,
        given: given ?? written.message,
        judges: guardOf(forms),
        refusesNull: false,
        text: undefined,
      },
    ];
  }

  const { kinds, refusesNull = false, meaning: meaningOf } = STANDARD.get(code)!;
  const meaning = meaningOf(written.attributes);
  if (typeof meaning === "string") {
    unit.report("invalid-annotation", location, `${label} cannot be used as it is written: ${meaning}.`);
    return [];
  }
  const declared = forms.map(kindOf);
  const judged = declared.includes(undefined) ? kinds : kinds?.filter((kind) => declared.includes(kind));
  if (kinds && judged?.length === 0) {
    const type = [...new Set(forms.map((form) => displayType(form.type)))].join(" | ") || "nothing";
    const fitting = kinds.map((kind) => KIND_NAMES[kind] ?? kind).join(", ");
    unit.report("unfit-constraint", location, `${label} cannot judge a value of type ${type}. It fits: ${fitting}.`, {
      remedy: remedyFor(code, forms),
    });
    return [];
  }
  const judges = judged && { kinds: judged, literals: [] };
  const exempt = judged ? literalsOf(forms).filter((value) => !judged.includes(typeof value as Kind)) : [];
  return [{ ...common, ...meaning, given: fillAttributes(written), judges, exempt, refusesNull }];
}
