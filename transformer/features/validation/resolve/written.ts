// Constraints as they are written, by annotation or by `Checked`, before they meet a type.
import type { Report } from "../../../diagnostics/diagnostic.js";
import { didYouMean } from "../../../diagnostics/near.js";
import { annotationNamed, listOf, propertyOf, textOf, textsOf, unknownPart } from "../../../model/constants.js";
import type {
  Annotated,
  Annotation,
  AnnotationDefinition,
  Constant,
  Type,
  TypeMark,
} from "../../../model/declarations.js";
import type { Location } from "../../../model/location.js";
import { ours } from "../../../model/types.js";
import type { Scalar } from "../model.js";
import { formsOf } from "./forms.js";
import { membersOf } from "./members.js";
import { STANDARD, type Attributes } from "./standard.js";

export interface Written {
  readonly code: string;
  /** For messages: `@Min`, or `min` in a `Checked`. */
  readonly label: string;
  readonly custom: AnnotationDefinition | undefined;
  readonly attributes: Attributes;
  /** The annotation's argument that holds the attributes. */
  readonly options?: Constant | undefined;
  readonly message: string | undefined;
  readonly groups: readonly string[];
  readonly location: Location;
}

function isCustom({ madeBy }: AnnotationDefinition): boolean {
  return madeBy?.key === ours("constraint");
}

export function isConstraint({ definition }: Annotation): boolean {
  return (definition.key === ours(definition.name) && STANDARD.has(definition.name)) || isCustom(definition);
}

export function isValid({ definition }: Annotation): boolean {
  return definition.key === ours("Valid");
}

export function isValidated(subject: Annotated): boolean {
  return annotationNamed(subject, "Validated") !== undefined;
}

export function isRule(annotation: Annotation): boolean {
  return isConstraint(annotation) || isValid(annotation);
}

export function isRuleMark({ name }: TypeMark): boolean {
  return name === "Valid" || name === "Checked";
}

function scalarOf(constant: Constant | undefined): Scalar | undefined {
  return constant?.kind === "primitive" ? (constant.value ?? undefined) : undefined;
}

export function writtenByAnnotation(annotation: Annotation): Written[] {
  // The reader has reported an argument that is not a constant.
  if (!isConstraint(annotation) || annotation.arguments.some((each) => unknownPart(each))) return [];
  const { definition, location } = annotation;
  const custom = isCustom(definition) ? definition : undefined;
  const [first, second] = annotation.arguments;
  const takesValue = !custom && STANDARD.get(definition.name)!.takesValue;
  const options = takesValue ? second : first;
  const attributes: Record<string, Scalar | undefined> = {};
  for (const [name, value] of options?.kind === "object" ? options.properties : []) attributes[name] = scalarOf(value);
  if (first?.kind === "regexp") Object.assign(attributes, { value: first.source, flags: first.flags });
  else if (takesValue) attributes.value = scalarOf(first);
  const [message, groups] = [textOf(propertyOf(options, "message")), textsOf(listOf(propertyOf(options, "groups")))];
  return [
    { code: definition.name, label: `@${definition.name}`, custom, attributes, options, message, groups, location },
  ];
}

function literalOf(type: Type): Scalar | undefined {
  const [form, other] = formsOf(type);
  return form?.kind === "literal" && !other ? form.value : undefined;
}

const RULE_NAMES = [...STANDARD.keys()].map((code) => code[0]!.toLowerCase() + code.slice(1));

export function writtenByMark({ name: mark, argument, location }: TypeMark, report: Report): Written[] {
  if (mark !== "Checked" || !argument) return [];
  const unwritten = (name: string): [] => {
    report("not-constant", location, `\`${name}\` in this \`Checked\` is not a literal type.`, {
      remedy: "Write a literal, or `typeof` a `const` that holds one.",
    });
    return [];
  };
  if (formsOf(argument).some(({ kind }) => kind === "parameter")) return unwritten("Rules");
  const rules = new Map(membersOf(argument).map(({ name, type }) => [name, type]));
  const [messageType, groupsType] = [rules.get("message"), rules.get("groups")];
  const message = messageType && literalOf(messageType);
  if (messageType && typeof message !== "string") return unwritten("message");
  const groups = groupsType?.kind === "tuple" ? groupsType.members.map(literalOf) : groupsType ? [undefined] : [];
  if (!groups.every((group) => typeof group === "string")) return unwritten("groups");

  return [...rules].flatMap(([name, type]): Written[] => {
    if (name === "message" || name === "groups") return [];
    if (!RULE_NAMES.includes(name)) {
      const remedy = didYouMean(name, RULE_NAMES);
      report("invalid-annotation", location, `\`Checked\` has no rule called \`${name}\`.`, { remedy });
      return [];
    }
    const parts = name === "size" || name === "digits" ? membersOf(type) : [{ name: "value", type }];
    const attributes = Object.fromEntries(parts.map((part) => [part.name, literalOf(part.type)]));
    if (Object.values(attributes).includes(undefined)) return unwritten(name);
    const code = name[0]!.toUpperCase() + name.slice(1);
    const shared = { message: message as string | undefined, groups, location };
    return [{ code, label: `The rule \`${name}\``, custom: undefined, attributes, ...shared }];
  });
}
