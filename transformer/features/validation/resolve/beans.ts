// Checks around the methods of `@Validated` beans, and of what `@ConfigurationProperties` beans are bound to.
import type { BeanDefinition, Expression, FileScope } from "../../../model/beans.js";
import { supertypesOf } from "../../../model/classes.js";
import { annotationNamed, listOf, propertyOf, textsOf } from "../../../model/constants.js";
import type { Annotated, Annotation } from "../../../model/declarations.js";
import { arrayOf, callOf, literal, wiringHelper } from "../../../model/expressions.js";
import type { LayerRole } from "../../../model/layers.js";
import { typesOf } from "../../../model/products.js";
import { displayType, withoutNullish } from "../../../model/types.js";
import { addLayer } from "../../../model/weave.js";
import { postProcessorOf } from "../../../resolve/beans/lifecycle.js";
import type { Draft } from "../../../resolve/draft.js";
import { edgesOf } from "../../../resolve/graph/edges.js";
import { methodLabel, whyNotWeavable, returnsPromise, targetsOf } from "../../../resolve/weave/targets.js";
import { prefixOf } from "../../properties/index.js";
import type { CheckUnit } from "../model.js";
import type { ValidationContext } from "./context.js";
import { classOfType, membersOf } from "./members.js";
import { argumentRules, contractOf, hasMethodRules, resultRules } from "./methods.js";
import { isRuled, mayCarryRules } from "./presence.js";
import type { ProgramRules } from "./program.js";
import { cascadeUnit } from "./rules.js";
import type { Unit } from "./unit.js";

export interface Setting {
  readonly draft: Draft;
  readonly program: ProgramRules;
  readonly context: ValidationContext;
  printChecks(rules: CheckUnit, file: FileScope): string;
}

const VALIDATION: LayerRole = { name: "validation", rank: 100 };
const ABSENT: Expression = { kind: "absent" };

function firstValidated(subjects: readonly Annotated[]): Annotation | undefined {
  return subjects.map((subject) => annotationNamed(subject, "Validated")).find(Boolean);
}

function onBean(bean: BeanDefinition): Annotation | undefined {
  return firstValidated([bean, ...supertypesOf(withoutNullish(bean.type)).map(({ declaration }) => declaration)]);
}

function checksOf({ printChecks }: Setting, rules: CheckUnit, { named }: Unit): Expression {
  const references = [...named].map(({ reference }) => reference);
  return { kind: "generated", references, print: (file) => printChecks(rules, file) };
}

function optionsOf(validated: Annotation | undefined, shared: readonly (readonly [string, Expression])[]): Expression {
  const groups = textsOf(listOf(propertyOf(validated?.arguments[0], "groups")));
  const entries = [...(groups.length > 0 ? [["groups", arrayOf(groups.map(literal))] as const] : []), ...shared];
  return entries.length > 0 ? { kind: "object", entries } : ABSENT;
}

export function checkMethods(setting: Setting, bean: BeanDefinition): void {
  const { draft, program, context } = setting;
  const declarations = typesOf(bean)
    .flatMap(supertypesOf)
    .map(({ declaration }) => declaration);
  if (!firstValidated([bean, ...declarations, ...declarations.flatMap(({ methods }) => methods)])) return;
  for (const target of targetsOf(bean)) {
    const { member: method } = target;
    const contract = contractOf(withoutNullish(target.bean.type), method);
    // On a `@Bean` method, the annotation is about the product.
    const validated = firstValidated(contract.filter((each) => !annotationNamed(each, "Bean"))) ?? onBean(target.bean);
    if (!validated || !contract.some(hasMethodRules)) continue;
    const [label, obstacle] = [methodLabel(method), whyNotWeavable(target)];
    if (obstacle) {
      draft.report("not-weavable", method.location, `The constraints of ${label} cannot be checked: ${obstacle}.`);
      continue;
    }
    const [given, result] = [argumentRules, resultRules].map((compile) => {
      const unit = program.newUnit(draft.request.location);
      const rules = compile(contract, unit);
      context.requireValidators(unit.named, bean, label, method.location);
      const refusing = wiringHelper("refusing", "validation");
      return (
        rules &&
        callOf(refusing, literal(label), checksOf(setting, rules, unit), optionsOf(validated, context.options()))
      );
    });
    const layer = {
      role: VALIDATION,
      label: "@Validated",
      location: validated.location,
      order: undefined,
      arguments: given,
      result,
    };
    addLayer(bean, { method, returnsPromise: returnsPromise(method) }, { kind: "check", ...layer });
  }
}

/** A bad setting should stop the start before other beans are built. What starts first is not post-processed. */
function startFirstIfAlone({ beans }: Draft, bean: BeanDefinition): void {
  const isAlone = edgesOf(bean, []).every(({ target }) => target.first);
  if (isAlone && bean.scope === "singleton" && bean.lazy !== true && !beans.some(postProcessorOf)) bean.first = true;
}

export function checkSettings(setting: Setting, bean: BeanDefinition): void {
  const { draft, program, context } = setting;
  const prefix = prefixOf(bean);
  if (prefix === undefined) return;
  const type = withoutNullish(bean.type);
  const named = classOfType(type);
  // A package's class may carry rules that its declarations do not show, but then it says `@ConfigurationProperties`.
  const isForeign = named?.declaration.external && !annotationNamed(named.declaration, "ConfigurationProperties");
  if (!membersOf(type).some(isRuled) && (!named || isForeign || !mayCarryRules(named))) return;
  const unit = program.newUnit(draft.request.location);
  const rules = named ? undefined : cascadeUnit(type, unit);
  const owner = displayType(type);
  const needsBeans = context.requireValidators(named ? [named.declaration] : unit.named, bean, owner, bean.location);
  const shared = needsBeans ? context.options().filter(([name]) => name === "lookups") : [];
  const given = [
    literal(prefix),
    literal(owner),
    rules ? checksOf(setting, rules, unit) : ABSENT,
    optionsOf(onBean(bean), shared),
  ];
  bean.injections.push({ kind: "apply", callee: wiringHelper("checkSettings", "validation"), arguments: given });
  startFirstIfAlone(draft, bean);
}
