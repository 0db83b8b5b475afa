// Reads the arguments of the transaction annotations.
import {
  annotationsNamed,
  classOf,
  isUndefined,
  listOf,
  numberOf,
  propertyOf,
  textOf,
} from "../../../model/constants.js";
import type { Annotation, Constant, TypeDeclaration } from "../../../model/declarations.js";
import type { Draft } from "../../../resolve/draft.js";
import { pointcutIn } from "../../aspects/index.js";
import {
  addTransactionRules,
  enableTransactions,
  ROLLBACK_LISTS,
  type DeclaredDefinition,
  type Management,
} from "./declared.js";

/** A value of the wrong kind stays wrong, for the check of the definition to find. */
function valueOf(option: string, constant: Constant): unknown {
  if (constant.kind === "array" && (ROLLBACK_LISTS as readonly string[]).includes(option)) {
    return listOf(constant).flatMap((rule): (TypeDeclaration | string)[] => {
      const known = classOf(rule) ?? textOf(rule);
      return known === undefined ? [] : [known];
    });
  }
  return constant.kind === "primitive" ? constant.value : { toString: () => `this ${constant.kind}` };
}

/** `others` are the options beside it that are no part of a definition. */
export function definitionIn(constant: Constant | undefined, ...others: string[]): DeclaredDefinition {
  const properties = constant?.kind === "object" ? [...constant.properties] : [];
  // What is not a constant has been reported by the reader.
  const known = properties.filter(
    ([option, value]) => !others.includes(option) && value.kind !== "unknown" && !isUndefined(value),
  );
  return Object.fromEntries(known.map(([option, value]) => [option, valueOf(option, value)]));
}

export function managementIn({ arguments: [options], location }: Annotation): Management {
  return { manager: textOf(propertyOf(options, "manager")), order: numberOf(propertyOf(options, "order")), location };
}

/** Takes a class's `@EnableTransactionManagement` and `@TransactionRules`. */
export function configureTransactions(draft: Draft, declaration: TypeDeclaration): void {
  for (const annotation of annotationsNamed(declaration, "EnableTransactionManagement")) {
    enableTransactions(draft, managementIn(annotation));
  }
  for (const annotation of annotationsNamed(declaration, "TransactionRules")) {
    const [options] = annotation.arguments;
    const pointcut = pointcutIn(draft.project, propertyOf(options, "pointcut"), annotation.location.file, declaration);
    const given = propertyOf(options, "methods");
    if (!pointcut || given?.kind !== "object") continue;
    const methods = Array.from(given.properties, ([pattern, value]) => ({
      pattern,
      definition: definitionIn(value),
      location: value.location,
    }));
    addTransactionRules(draft, { ...managementIn(annotation), pointcut, methods });
  }
}
