// `@PropertySource`, `@Value`, `@ConfigurationProperties` and `Environment`.
import type { BeanDefinition } from "../../model/beans.js";
import { annotationsNamed, booleanOf, propertyOf, textOf } from "../../model/constants.js";
import type { TypeDeclaration } from "../../model/declarations.js";
import { arrayOf, beanValue, literal } from "../../model/expressions.js";
import { once } from "../../model/once.js";
import type { Project } from "../../model/project.js";
import { argumentsOf, ours } from "../../model/types.js";
import { addInfrastructure } from "../../resolve/beans/infrastructure.js";
import type { Draft } from "../../resolve/draft.js";
import { ON_BEAN, ON_CLASS, ON_ONE_POINT } from "../../resolve/places.js";
import type { PluginFactory } from "../plugin.js";
import { printLookup } from "./emit/lookups.js";
import { contextProperties, type ContextProperties } from "./resolve/context-properties.js";
import { configHelper } from "./resolve/conversions.js";
import { addSource } from "./resolve/declared.js";
import { bindFields, boundParameter, settingMember } from "./resolve/settings.js";
import { settleProperties } from "./resolve/settle.js";
import { isValuePoint, valueAt } from "./resolve/values.js";

function addAnnotatedSources(draft: Draft, declaration: TypeDeclaration): void {
  for (const { arguments: given, location: at } of annotationsNamed(declaration, "PropertySource")) {
    const [location, options] = [textOf(given[0]), given[1]];
    const [optional, encoding] = [booleanOf(propertyOf(options, "optional")), textOf(propertyOf(options, "encoding"))];
    const perProfile = booleanOf(propertyOf(options, "profiles"));
    if (location !== undefined) addSource(draft, { location, optional, encoding, perProfile, at });
  }
}

/** An optional field is left alone where its key is not set, which a plain assignment would not do. */
function keepDefaults(properties: ContextProperties, bean: BeanDefinition): void {
  bean.injections = bean.injections.map((member) => {
    if (member.kind !== "assign" || member.path.length > 0 || member.value.kind !== "call") return member;
    return properties.isOptional(member.value.callee) ? settingMember(member.name, member.value.callee) : member;
  });
}

function startsChildren(project: Project): boolean {
  const calls = ["createContext", "createContextSync", "withContext"].flatMap((name) => project.callsOf(ours(name)));
  return calls.some((call) => call.arguments[1]?.properties?.has("parent"));
}

export const properties: PluginFactory = (project) => {
  const hasChildren = once(() => startsChildren(project));

  function mayBeParent({ request: { uses } }: Draft): boolean {
    // With declarations, another program may take it as a parent.
    return uses.children.length > 0 || (uses.escapes && (project.settings.declaration || hasChildren()));
  }

  return {
    placement: [
      { annotations: ["PropertySource"], ...ON_CLASS },
      { annotations: ["ConfigurationProperties"], ...ON_BEAN, once: true },
      { annotations: ["Value"], ...ON_ONE_POINT, once: true },
    ],
    join(draft) {
      const own = contextProperties.of(draft);
      own.printLookup = printLookup;
      return {
        configure: (_bean, declaration) => addAnnotatedSources(draft, declaration),
        answer(point, holder) {
          return isValuePoint(point) ? valueAt(draft, point, holder) : holder && boundParameter(draft, point, holder);
        },
        provide(type) {
          if (!argumentsOf(type, ours("Environment"))) return undefined;
          const value = configHelper(
            "createEnvironment",
            beanValue(own.sources()),
            arrayOf(draft.profiles.map(literal)),
          );
          return (own.environment ??= addInfrastructure(draft, "environment", type, value));
        },
        weave() {
          for (const bean of draft.beans) {
            keepDefaults(own, bean);
            bindFields(draft, bean);
          }
        },
        complete() {
          const hasAny = own.declared.length > 0 || draft.request.options?.properties?.has("properties");
          own.isShared = hasAny === true && mayBeParent(draft);
          // A file that is missing at start must fail the start, whoever reads it.
          const readsFiles = own.declared.some((source) => source.readsFiles);
          if (readsFiles || own.isShared) own.sources().first = true;
        },
      };
    },
    lateValues: settleProperties,
  };
};
