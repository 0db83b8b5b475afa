// `SmartLifecycle`, and the events of a context's start and close.
import type { Expression } from "../../model/beans.js";
import { arrayOf, beanValue, callOf, literal, wiringHelper } from "../../model/expressions.js";
import { UNKNOWN } from "../../model/types.js";
import { addInfrastructure, isPublisherBean } from "../../resolve/beans/infrastructure.js";
import type { Draft } from "../../resolve/draft.js";
import type { PluginFactory } from "../plugin.js";
import { checkEventArguments, listenersFor } from "./resolve/events.js";
import { phasedBeans } from "./resolve/members.js";

function addPhases(draft: Draft): void {
  const { beans, names } = phasedBeans(draft);
  const [started, closing] = [listenersFor(draft, "ContextStartedEvent"), listenersFor(draft, "ContextClosingEvent")];
  const entries: [string, Expression][] = [];
  if (names.length > 0) entries.push(["beans", beans], ["names", arrayOf(names.map(literal))]);
  if (started.length > 0) entries.push(["started", { kind: "listeners", of: started }]);
  if (closing.length > 0) entries.push(["closing", { kind: "listeners", of: closing }]);
  if (entries.length === 0) return;
  if (draft.request.sync) entries.push(["sync", literal(true)]);
  const value = callOf(wiringHelper("runPhases"), { kind: "context" }, { kind: "object", entries });
  const runner = addInfrastructure(draft, "phases", UNKNOWN, value);
  runner.lazy = false;
  // The publisher ends the start with the events that it held back, and the phases follow that.
  runner.dependsOn = draft.beans.filter(isPublisherBean).map(beanValue);
}

export const lifecycle: PluginFactory = () => ({
  join: (draft) => ({
    complete() {
      checkEventArguments(draft);
      addPhases(draft);
    },
  }),
});
