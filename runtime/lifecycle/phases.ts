// Starts a context's `SmartLifecycle` beans as the last step of its start, and stops them as the first of its close.
import { HairspringError } from "../core/error.js";
import type { Box, Context } from "../wiring/context.js";
import { trackStart } from "../wiring/drain.js";
import type { Listener } from "../wiring/events.js";
import { abandon } from "../wiring/start.js";
import { ContextClosingEvent, ContextStartedEvent, type SmartLifecycle } from "./contracts.js";
import { runSteps, within, type Steps } from "./waiting.js";

const STOP_TIMEOUT_MS = 30_000;

export interface Phases {
  /** Dependencies first. */
  readonly beans?: readonly Pick<Listener, "bean" | "when">[];
  readonly names?: readonly string[];
  readonly started?: readonly Listener[];
  readonly closing?: readonly Listener[];
  /** Nobody awaits the context's start. */
  readonly sync?: boolean;
}

interface Member {
  readonly name: string;
  readonly bean: SmartLifecycle;
  readonly phase: number;
}

function tell({ bean, method, when, through }: Listener, event: object): unknown {
  function* deliver(): Steps {
    const [target] = (yield bean()) as Box<Record<string, (event: object) => unknown>>;
    if (!when || when(target)) yield target[method]!(event);
  }
  return through ? through(async () => runSteps(deliver()), event) : runSteps(deliver());
}

function* membersOf({ beans = [], names = [] }: Phases): Generator<unknown, Member[], unknown> {
  const members: Member[] = [];
  for (const [index, { bean: find, when }] of beans.entries()) {
    const [bean] = (yield find()) as Box<SmartLifecycle>;
    if (when && !when(bean)) continue;
    const [name, phase] = [names[index]!, bean.phase ?? 0];
    if (typeof phase !== "number" || Number.isNaN(phase))
      throw new HairspringError("invalid-phase", `The phase of the bean "${name}" is not a number.`);
    members.push({ name, bean, phase });
  }
  return members.sort((a, b) => (a.phase === b.phase ? 0 : a.phase - b.phase));
}

export function runPhases(context: Context, phases: Phases): void {
  const running: Member[] = [];
  let isUp = false;
  let isClosing = false;

  function* startOne(member: Member): Steps {
    yield member.bean.start();
    // The close has gone on without it.
    if (isClosing) yield member.bean.stop();
    else running.push(member);
  }

  function* start(earlier: Context["finishStart"]): Steps {
    if (phases.sync) void earlier?.();
    else yield earlier?.();
    for (const member of yield* membersOf(phases)) {
      if (isClosing) break;
      const { name, bean } = member;
      yield within(runSteps(startOne(member)), bean.startTimeoutMs ?? Infinity, `The bean "${name}" did not start`);
    }
    if (isClosing) throw new HairspringError("context-closed", "The context was closed while it started.");
    isUp = true;
    const event = new ContextStartedEvent();
    for (const listener of phases.started ?? []) if (!isClosing) yield tell(listener, event);
  }

  function* stop(errors: unknown[]): Steps {
    function attempt(step: () => unknown, limitMs: number, failure: string): Promise<unknown> | undefined {
      try {
        return within(step(), limitMs, failure)?.catch((error) => errors.push(error));
      } catch (error) {
        return void errors.push(error);
      }
    }
    const event = new ContextClosingEvent();
    for (const listener of (isUp && phases.closing) || [])
      yield attempt(() => tell(listener, event), STOP_TIMEOUT_MS, `The listener ${listener.method} did not finish`);
    while (running.length > 0) {
      const { phase } = running.at(-1)!;
      const pending = running
        .splice(running.findIndex((member) => member.phase === phase))
        .reverse()
        .flatMap(({ name, bean }) => {
          const limitMs = bean.stopTimeoutMs ?? STOP_TIMEOUT_MS;
          return attempt(() => bean.stop(), limitMs, `The bean "${name}" did not stop`) ?? [];
        });
      if (pending.length > 0) yield Promise.all(pending);
    }
  }

  const [earlier, destroy] = [context.finishStart, context.close.bind(context)];
  context.finishStart = () => {
    const starting = runSteps(start(earlier));
    return phases.sync ? starting?.catch((error) => abandon(context).then(() => Promise.reject(error))) : starting;
  };

  // The context stays open meanwhile, so that the work which is being finished can still use it.
  async function close(): Promise<void> {
    const errors: unknown[] = [];
    const stopping = runSteps(stop(errors));
    if (stopping) await stopping;
    await destroy().catch((error: AggregateError) => errors.push(...error.errors));
    if (errors.length > 0) throw new AggregateError(errors, "Some beans failed to close.");
  }
  context.close = async () => {
    if (isClosing) return;
    isClosing = true;
    context.endDelays?.();
    await (context.parent ? trackStart(context.parent, close()) : close());
  };
}
