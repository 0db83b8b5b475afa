// A factory may return an object literal, whose type has no declaration to hold its methods.
import type { BeanDefinition } from "../../model/beans.js";
import type { Method, Type, TypeDeclaration } from "../../model/declarations.js";
import { ourInterface, rawType, withoutNullish } from "../../model/types.js";

function standInFor(bean: BeanDefinition, type: Extract<Type, { kind: "object" }>): Type {
  const { name, location, creation } = bean;
  const folders = creation.kind === "method" ? creation.method.owner.qualifiedName.replace(/[^.]*$/, "") : "";
  const methods: Method[] = [];
  const owner: TypeDeclaration = {
    ...ourInterface(name, location).declaration,
    key: `${location.file}#${location.start}`,
    qualifiedName: folders + name,
    external: false,
    methods,
  };
  for (const field of type.fields) {
    const signature = withoutNullish(field.type);
    if (signature.kind !== "function") continue;
    methods.push({
      form: "method",
      name: field.name,
      optional: field.optional,
      owner,
      location,
      annotations: [],
      visibility: "public",
      computed: false,
      static: false,
      abstract: false,
      async: false,
      generator: false,
      parameters: signature.parameters,
      returns: signature.returns,
      overloads: [],
      signatureHidden: false,
      mayReadArguments: true,
      selfCalls: [],
    });
  }
  return rawType(owner);
}

/** The type whose methods are woven. An object type without a name takes the bean's. */
export function wovenTypeOf(bean: BeanDefinition): Type {
  const type = withoutNullish(bean.type);
  return type.kind === "object" ? standInFor(bean, type) : type;
}
