// Has the publisher store the events of durable listeners, and gives the context the workers that deliver them.
import { LEAST } from "../../../../runtime/jobs/queue.js";
import type { BeanDefinition, Expression } from "../../../model/beans.js";
import { accessName } from "../../../model/classes.js";
import { inheritedAnnotation } from "../../../model/constants.js";
import type { Type } from "../../../model/declarations.js";
import { arrayOf, beanValue, callOf, literal, memberOf, wiringHelper } from "../../../model/expressions.js";
import type { Location } from "../../../model/location.js";
import { once } from "../../../model/once.js";
import { argumentsOf, ours, unionMembers, withoutNullish } from "../../../model/types.js";
import { addInfrastructure } from "../../../resolve/beans/infrastructure.js";
import { listenersOf } from "../../../resolve/beans/listeners.js";
import type { Draft } from "../../../resolve/draft.js";
import { mayBeAbsent, presenceOf } from "../../../resolve/matching/absence.js";
import { perContext } from "../../../resolve/per-context.js";
import { annotationOfClass } from "../../../resolve/weave/annotated.js";
import { methodLabel, returnsPromise } from "../../../resolve/weave/targets.js";
import { codecOf } from "../../codecs/index.js";
import { annotatedMethods, type AnnotatedMethod } from "./methods.js";
import { readOptions } from "./options.js";
import { addPhase, dataSourceFor, errorReporterOf, optionsOf } from "./services.js";

/** What every version of pg-boss takes. It and the store keep the names that begin with two underscores. */
const NAME = /^(?!__)[\w./-]+$/;
const CONTEXT_EVENTS = ["ContextStartedEvent", "ContextClosingEvent"].map(ours);

interface DurableListener extends AnnotatedMethod {
  readonly name: string;
  readonly definition: Expression;
}

/** Why a method cannot be given stored events, to complete "Class.method ...". */
function obstacleOf(method: AnnotatedMethod): string | undefined {
  const { bean, member, only } = method;
  const other = ["EventListener", "TransactionalEventListener"].find((name) => inheritedAnnotation(method, name));
  if (other) return `is a @${other} too, so it would get each event twice`;
  if (bean.scope !== "singleton")
    return `belongs to a ${bean.scope} bean, and only a singleton can be a durable listener`;
  if (only) return `is in only some of the classes that ${bean.name} may have, so nothing might take its events`;
  const [event] = member.parameters;
  if (!event) return "has no parameter, whose class would say which events to store";
  const isOurs = unionMembers(event.type).some((each) => argumentsOf(each, ...CONTEXT_EVENTS));
  return isOurs ? "listens for an event of its own process, which is not stored" : undefined;
}

/** Each try would run in the delivery's one transaction, and nothing would undo what a failed one wrote. */
function retriesInPlace(method: AnnotatedMethod): boolean {
  const has = (name: string): boolean => Boolean(inheritedAnnotation(method, name) ?? annotationOfClass(method, name));
  return returnsPromise(method.member) && has("Retryable") && !has("Transactional");
}

function listenerOf(draft: Draft, method: AnnotatedMethod): DurableListener | undefined {
  const { bean, member, annotation } = method;
  const label = methodLabel(member);
  const refuse = (message: string, remedy?: string): undefined =>
    void draft.report("bad-durable-listener", annotation.location, message, { remedy });
  const obstacle = obstacleOf(method);
  if (obstacle) return refuse(`${label} ${obstacle}.`);
  if (retriesInPlace(method)) {
    return refuse(
      `${label} is @Retryable within its delivery's transaction, so what a failed try wrote would be committed too.`,
      'Use the listener\'s own `retries`, or add @Transactional({ propagation: "NESTED" }).',
    );
  }

  const { name: given, ...numbers } = readOptions(draft, method, { ...LEAST, name() {} }, "bad-durable-listener");
  if (given && given.kind !== "literal") return refuse(`The name of ${label} must be known to the build.`);
  const name = given ? String(given.value) : `${bean.name}.${member.name.replace(/^#/, "")}`;
  if (!NAME.test(name)) {
    const remedy = 'Give it a `name` of ASCII letters, digits, "_", "-", "." and "/", which does not begin with "__".';
    return refuse(`The events of ${label} cannot be stored under the name ${JSON.stringify(name)}.`, remedy);
  }
  const { type, location, name: parameter } = member.parameters[0]!;
  const made = codecOf(draft, withoutNullish(type), parameter);
  if ("problem" in made) {
    return void draft.report("unstorable-event", location, `The events of ${label} cannot be stored: ${made.problem}.`);
  }
  const present = mayBeAbsent(bean) ? beanValue(bean) : (presenceOf(bean) ?? literal(true));
  return { ...method, name, definition: optionsOf({ name: literal(name), codec: made.codec, present, ...numbers }) };
}

function listenersIn(draft: Draft): DurableListener[] {
  const byName = new Map<string, DurableListener>();
  for (const method of annotatedMethods(draft, "DurableEventListener")) {
    const listener = listenerOf(draft, method);
    const rival = listener && byName.get(listener.name);
    if (rival) {
      draft.report(
        "bad-durable-listener",
        method.annotation.location,
        `Two durable listeners are named ${rival.name}.`,
        {
          notes: [{ label: "also", text: methodLabel(rival.member), location: rival.annotation.location }],
          remedy: "Give each a `name` of its own, or one would take the events of the other.",
        },
      );
    } else if (listener) byName.set(listener.name, listener);
  }
  return [...byName.values()];
}

interface DurableEvents {
  listeners(): readonly DurableListener[];
  /** The first place that needs the store. */
  user?: { readonly label: string; readonly location: Location };
  store?: BeanDefinition;
  deadLetters?: BeanDefinition;
}

export const durableEvents = perContext((draft): DurableEvents => ({ listeners: once(() => listenersIn(draft)) }));

function storeOf(draft: Draft, label: string, location: Location): Expression {
  const state = durableEvents.of(draft);
  state.user ??= { label, location };
  if (!state.store) {
    const definitions = arrayOf(state.listeners().map(({ definition }) => definition));
    const given = [{ kind: "context" } as const, dataSourceFor(label, location), definitions];
    state.store = addPhase(draft, "eventStore", {
      kind: "new",
      callee: wiringHelper("EventStore", "jobs"),
      arguments: given,
    });
  }
  return beanValue(state.store);
}

export function provideDeadLetters(draft: Draft, type: Type, location: Location): BeanDefinition | undefined {
  if (!argumentsOf(type, ours("DeadLetters"))) return undefined;
  const value = callOf(wiringHelper("deadLetters", "jobs"), storeOf(draft, "DeadLetters", location));
  return (durableEvents.of(draft).deadLetters ??= addInfrastructure(draft, "deadLetters", type, value));
}

export function addDurableListeners(draft: Draft): void {
  const listeners = durableEvents.of(draft).listeners();
  if (!listeners[0]) return;
  const store = storeOf(draft, `the events of ${methodLabel(listeners[0].member)}`, listeners[0].annotation.location);
  const recipients = listeners.map(({ bean, member, name }) => {
    draft.listeners.push(...listenersOf(draft, bean, member, callOf(memberOf(store, "enqueuer"), literal(name))));
    return optionsOf({
      queue: literal(name),
      task: literal(methodLabel(member)),
      bean: beanValue(bean),
      method: literal(accessName(member)),
    });
  });
  const value = callOf(wiringHelper("deliveries", "jobs"), store, errorReporterOf(draft), arrayOf(recipients));
  addPhase(draft, "eventDeliveries", value);
}
