// How a `<bean>` is made, which gives it its type.
import type { Creation, Expression } from "../../../model/beans.js";
import { constructorOf } from "../../../model/classes.js";
import type { NamedType, Parameter, Signature, Type, TypeDeclaration } from "../../../model/declarations.js";
import { injectionOf } from "../../../model/expressions.js";
import { UNKNOWN, displayType, isNullish, rawType, withoutNullish } from "../../../model/types.js";
import { productTypeOf } from "../../../resolve/beans/definitions.js";
import type { Draft } from "../../../resolve/draft.js";
import type { XmlBean, XmlText } from "../model.js";
import { declarationNamed, platformConstructorOf } from "./classes.js";
import { methodNamed } from "./members.js";
import { fittingOverloads, siteSoFar, takes } from "./overloads.js";
import { beanNamed, reportNoBean } from "./references.js";
import { pointAt } from "./site.js";

/** All of a creation but its arguments, which have to wait until every bean has a type. */
export interface Making {
  readonly type: Type;
  readonly creation: Extract<Creation, { arguments: unknown }>;
  /** `Book`, or `Press.print`. */
  readonly label: string;
  readonly parameters: readonly Parameter[];
  /** The declared signatures, where there are several. A constructor's have the bean's type as their result. */
  readonly overloads: readonly Signature[];
}

const types = new WeakMap<TypeDeclaration, NamedType>();

/** One type for all the beans of a class, which then share what is worked out about it. */
function typeOf(declaration: TypeDeclaration): NamedType {
  if (!types.has(declaration)) types.set(declaration, rawType(declaration));
  return types.get(declaration)!;
}

function classNamed(draft: Draft, name: XmlText): TypeDeclaration | undefined {
  const declaration = declarationNamed(draft, name);
  if (!declaration || declaration.kind === "class" || platformConstructorOf(declaration)) return declaration;
  const remedy = "Name a class that implements it.";
  return void draft.report("unknown-class", name.location, `${name.text} is an ${declaration.kind}, not a class.`, {
    remedy,
  });
}

function byConstructor(draft: Draft, name: XmlText, declaration: TypeDeclaration): Making | undefined {
  const type = typeOf(declaration);
  const found = platformConstructorOf(declaration) ?? constructorOf(type);
  if (found?.signatureHidden) {
    const message = `${declaration.name} has a private constructor that its .d.ts hides.`;
    return void draft.report("invalid-bean", name.location, message, { remedy: "Use a factory-method." });
  }
  const creation = { kind: "constructor", declaration, arguments: [] } as const;
  const overloads = (found?.overloads ?? []).map((parameters) => ({ parameters, returns: type }));
  return { type, creation, label: declaration.name, parameters: found?.parameters ?? [], overloads };
}

function byMethod(draft: Draft, xml: XmlBean, owner: Type, on: Expression): Making | undefined {
  const name = xml.factoryMethod!;
  const method = methodNamed(draft, owner, name, on.kind === "reference");
  if (!method) return undefined;
  const label = `${displayType(owner)}.${method.name}`;
  const { overloads } = method;
  const [fitting] = fittingOverloads(
    siteSoFar(draft),
    { label, autowired: xml.autowire === "constructor", location: xml.location },
    overloads,
    xml.arguments,
  );
  const signature = fitting ?? overloads.find((overload) => takes(overload, xml.arguments.length)) ?? method;
  const type = productTypeOf(signature.returns);
  if (isNullish(type) || type.kind === "any" || type.kind === "unresolved" || type.kind === "parameter") {
    const remedy = "Let it return the bean, and write its return type.";
    return void draft.report("invalid-bean", name.location, `${label} returns ${displayType(type)}.`, { remedy });
  }
  return {
    type,
    creation: { kind: "method", on, method, arguments: [] },
    label,
    parameters: signature.parameters,
    overloads,
  };
}

function byFactoryBean(draft: Draft, xml: XmlBean, name: XmlText): Making | undefined {
  if (!xml.factoryMethod) {
    const remedy = "Add factory-method.";
    return void draft.report("invalid-xml", name.location, "factory-bean needs a method to call.", { remedy });
  }
  const factory = beanNamed(draft, name.text);
  if (!factory) return void reportNoBean(draft, name);
  const point = pointAt({ type: UNKNOWN, label: `The factory of ${xml.factoryMethod.text}` }, name.location, {
    qualifier: name.text,
  });
  return byMethod(draft, xml, withoutNullish(factory.type), injectionOf(point));
}

/** `undefined` after an error. */
export function makingOf(draft: Draft, xml: XmlBean): Making | undefined {
  if (xml.factoryBean) return byFactoryBean(draft, xml, xml.factoryBean);
  if (!xml.class) {
    const remedy = 'Give it a class, a factory-bean or a parent that has one, or mark it abstract="true".';
    return void draft.report("invalid-xml", xml.location, "This <bean> has no class.", { remedy });
  }
  const declaration = classNamed(draft, xml.class);
  if (!declaration) return undefined;
  if (!xml.factoryMethod) return byConstructor(draft, xml.class, declaration);
  return byMethod(draft, xml, typeOf(declaration), { kind: "reference", reference: declaration.reference });
}
