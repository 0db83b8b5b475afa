// Looks for the likely reason why a bean is missing.
import type { Details } from "../../diagnostics/diagnostic.js";
import { formatPlace } from "../../diagnostics/format.js";
import { didYouMean } from "../../diagnostics/near.js";
import { fieldsOf, methodsOf } from "../../model/classes.js";
import type { Type } from "../../model/declarations.js";
import type { Location } from "../../model/location.js";
import { displayType, ours, promised, rawType } from "../../model/types.js";
import { hasStereotype } from "../beans/definitions.js";
import { fitOf, isA, isNameless } from "../matching/fit.js";
import type { Wanted } from "../matching/pick.js";
import type { RuleInput } from "./input.js";
import { titleOf } from "./notes.js";

function requiredMembers(type: Type): string[] {
  const members = [...methodsOf(type), ...fieldsOf(type)].map(({ member }) => member);
  return members.filter((member) => !member.optional && !member.static).map((member) => member.name);
}

function byType({ draft }: RuleInput, type: Type, place: (location: Location) => string): string | undefined {
  const { project, beans, inactive, profiles } = draft;
  const wanted = displayType(type);
  const excluded = inactive.find((bean) => isA(bean.type, type));
  if (excluded) {
    const active = profiles.length > 0 ? `the profiles ${JSON.stringify(profiles)}` : "no profile";
    return `"${excluded.name}" (${place(excluded.location)}) would match, but its @Profile does not hold with ${active}.`;
  }
  const doubtful = beans.find((bean) => !bean.hidden && fitOf(bean.type, type) === "unlikely");
  if (doubtful) {
    return `${titleOf(doubtful)} (${place(doubtful.location)}) may match, but the checker cannot be asked: write the type out on its own class.`;
  }
  if (type.kind !== "named") return undefined;
  const [generic] = type.arguments.length > 0 ? draft.candidates(rawType(type.declaration)) : [];
  if (generic)
    return `${titleOf(generic)} (${place(generic.location)}) has other type arguments; they must be the same.`;
  const outsider = project.modules
    .flatMap((module) => module.classes)
    .find((each) => !each.abstract && isA(rawType(each), type));
  if (outsider) {
    const remedy = hasStereotype(outsider) ? "scan its folder or `@Import` it" : "mark it `@Component` or `@Import` it";
    return `${outsider.name} (${place(outsider.location)}) would match, but is not in this context: ${remedy}.`;
  }
  if (type.declaration.key === ours("MessageSource")) {
    return 'Put `@MessageBundles("./messages")` on a configuration class, or declare a bean of this type.';
  }
  const required = requiredMembers(type);
  const similar = beans.find((bean) => {
    if (required.length === 0 || bean.hidden) return false;
    const own = bean.type.kind === "object" ? bean.type.fields.map((field) => field.name) : requiredMembers(bean.type);
    return required.every((name) => own.includes(name)) && project.isAssignable(bean.type, type) !== false;
  });
  if (!similar) return undefined;
  const remedy =
    similar.creation.kind === "constructor" ? `add \`implements ${wanted}\`` : `give it the type ${wanted}`;
  return `${titleOf(similar)} (${place(similar.location)}) has the right shape: ${remedy}.`;
}

function likelyReason(
  input: RuleInput,
  { type, qualifier, name }: Wanted,
  place: (location: Location) => string,
): string | undefined {
  const { draft, index } = input;
  const meant = type.kind === "function" && type.parameters.length === 0 ? type.returns : promised(type);
  if (meant && !isNameless(promised(meant) ?? meant) && draft.candidates(promised(meant) ?? meant).length > 0) {
    const provider = `\`Provider<${displayType(type.kind === "function" ? meant : type)}>\``;
    return `Ask for \`${displayType(promised(meant) ?? meant)}\` itself, which is ready when it is injected, or for a ${provider}.`;
  }
  if (qualifier === undefined && !isNameless(type)) return byType(input, type, place);
  const asked = qualifier ?? name;
  const [other] = index.qualified(asked);
  if (other) return `The bean "${asked}" (${place(other.location)}) is typed ${displayType(other.type)}.`;
  const excluded = draft.inactive.find((bean) => bean.name === asked);
  if (excluded) return `"${asked}" (${place(excluded.location)}) is left out by its @Profile.`;
  if (qualifier === undefined) {
    return 'Such a type matches only by name: use `Qualified<T, "name">`, or `Value<T, "${key}">` for a property.';
  }
  const fitting = isNameless(type) ? [] : draft.candidates(type).map((bean) => JSON.stringify(bean.name));
  const listed = fitting.length > 0 ? `The beans of this type are ${fitting.slice(0, 8).join(", ")}.` : undefined;
  return didYouMean(qualifier, index.names) ?? listed;
}

export function remedyForMissing(input: RuleInput, wanted: Wanted): Pick<Details, "remedy" | "mentions"> {
  const mentions: Location[] = [];
  const remedy = likelyReason(input, wanted, (location) => {
    mentions.push(location);
    return formatPlace(location, input.draft.project.settings.directory);
  });
  return { remedy, mentions };
}
