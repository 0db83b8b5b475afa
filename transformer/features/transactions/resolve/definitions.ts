// Checks a definition, and turns it into the object that the manager is given.
import { checkDefinition, type TransactionDefinition } from "../../../../runtime/tx/definition.js";
import { didYouMean } from "../../../diagnostics/near.js";
import type { Expression } from "../../../model/beans.js";
import type { Primitive, TypeDeclaration } from "../../../model/declarations.js";
import { arrayOf, literal } from "../../../model/expressions.js";
import { contains, isTestFile, type Location } from "../../../model/location.js";
import type { Project } from "../../../model/project.js";
import type { Draft } from "../../../resolve/draft.js";
import { ROLLBACK_LISTS, type LocatedDefinition } from "./declared.js";

type Entry = readonly [string, Expression];

const OPTIONS = ["propagation", "isolation", "readOnly", "timeoutSeconds", "retries", "name", ...ROLLBACK_LISTS];
const BUILT_IN_ERROR = /^(?:Aggregate|Eval|Range|Reference|Syntax|Type|URI)?Error$/;

function classValue({ reference }: TypeDeclaration): Expression {
  return { kind: "reference", reference };
}

/** The class in scope, else the one with that qualified name, else each of the project's with that simple name. */
function ruleNamed(project: Project, name: string, where: Location): Expression[] {
  const module = project.module(where.file);
  const local = module?.classes.findLast(
    ({ name: own, reference: { placement } }) =>
      own === name && placement.kind === "block" && contains(placement.block, where),
  );
  if (local) return [classValue(local)];
  const inScope = project.typeInScope(name, where.file);
  if (inScope?.kind === "named" && inScope.declaration.kind === "class") return [classValue(inScope.declaration)];
  if (BUILT_IN_ERROR.test(name)) return [{ kind: "global", name }];
  const named =
    project.typesByName.get(name) ?? [...project.typesByName.values()].flat().filter((type) => type.name === name);
  const classes = named.filter(
    ({ kind, reference, location }) =>
      kind === "class" && reference.placement.kind === "module" && !isTestFile(location.file),
  );
  return classes.length > 0 ? classes.map(classValue) : [literal(name)];
}

function problemWith(option: string, value: unknown): { message: string; remedy?: string | undefined } | undefined {
  if (!OPTIONS.includes(option)) {
    return { message: `A transaction has no option ${option}.`, remedy: didYouMean(option, OPTIONS) };
  }
  try {
    checkDefinition({ [option]: Array.isArray(value) ? [] : value } as TransactionDefinition);
    return undefined;
  } catch (error) {
    return { message: (error as Error).message };
  }
}

/** The properties of the definition. Those that are wrong are reported, and left out. */
export function entriesOf({ project, report }: Draft, { definition, location }: LocatedDefinition): Entry[] {
  return Object.entries(definition).flatMap(([option, value]): Entry[] => {
    if (value === undefined) return [];
    const problem = problemWith(option, value);
    if (problem) {
      report("bad-transaction", location, problem.message, { remedy: problem.remedy });
      return [];
    }
    if (!Array.isArray(value)) return [[option, literal(value as Primitive)]];
    const rules = (value as (TypeDeclaration | string)[]).flatMap((rule) =>
      typeof rule === "string" ? ruleNamed(project, rule, location) : classValue(rule),
    );
    return [[option, arrayOf(rules)]];
  });
}
