// `ResourceLoader`, `@EmbedResources`, and the files that go into the output.
import type { BeanDefinition, Expression } from "../../model/beans.js";
import { supertypeOf } from "../../model/classes.js";
import { annotationsNamed, textOf } from "../../model/constants.js";
import { arrayOf, callOf, injectionOf, wiringHelper } from "../../model/expressions.js";
import { argumentsOf, displayType, ours, withoutNullish } from "../../model/types.js";
import { addInfrastructure } from "../../resolve/beans/infrastructure.js";
import { parameterPoint } from "../../resolve/beans/points.js";
import { ON_CLASS } from "../../resolve/places.js";
import type { PluginFactory } from "../plugin.js";
import { contextFiles } from "./resolve/context-files.js";
import { embeddedEntries } from "./resolve/embedding.js";
import { filesAskedOfLoaders, withRelatives } from "./resolve/literal-calls.js";
import { filesToEmbed } from "./resolve/locations.js";

function giveLoaderIfAware(bean: BeanDefinition): void {
  const type = withoutNullish(bean.type);
  const setter = supertypeOf(type, ours("ResourceLoaderAware"))?.declaration.methods[0];
  if (!setter || bean.role !== "declared" || bean.creation.kind === "product") return;
  const point = parameterPoint(`${displayType(type)}.${setter.name}`, setter.parameters[0]!);
  const given = [injectionOf({ ...point, location: bean.location })];
  // As in Spring: after the bean's name, and before the context.
  const last = bean.injections.findIndex((each) => each.kind === "call" && each.name === "setApplicationContext");
  const call = { kind: "call", path: [], name: setter.name, arguments: given } as const;
  bean.injections.splice(last < 0 ? Infinity : last, 0, call);
}

export const resources: PluginFactory = (project, report) => ({
  placement: [{ annotations: ["EmbedResources"], ...ON_CLASS }],

  join(draft) {
    const files = contextFiles.of(draft);
    return {
      configure(_bean, declaration) {
        for (const { arguments: patterns, location } of annotationsNamed(declaration, "EmbedResources")) {
          for (const text of patterns.flatMap((pattern) => textOf(pattern) ?? [])) {
            files.add(filesToEmbed(draft, text, location));
          }
        }
      },
      provide(type) {
        if (!argumentsOf(type, ours("ResourceLoader"))) return undefined;
        const loader = callOf(wiringHelper("createResourceLoader", "resources"), files.expression());
        return (files.loader ??= addInfrastructure(draft, "resourceLoader", type, loader));
      },
      weave: () => draft.beans.forEach(giveLoaderIfAware),
    };
  },

  lateValues(plans) {
    const values = new Map<BeanDefinition, Expression>();
    const asked = filesAskedOfLoaders(project, report);
    for (const plan of plans) {
      const { list, loader, wanted } = contextFiles.ofPlan(plan)!;
      if (!list || !plan.live.has(list)) continue;
      const own = wanted.filter(({ holder }) => !holder || plan.live.has(holder));
      const all = withRelatives(project, report, loader && plan.live.has(loader) ? [...own, ...asked] : own);
      values.set(list, arrayOf(embeddedEntries({ project, report }, all)));
    }
    return values;
  },
});
