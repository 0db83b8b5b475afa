import type { EventPublisher } from "../core/contracts.js";
import type { Class } from "../core/markers.js";
import type { Box, Context } from "./context.js";

export interface Listener {
  /** Without one, it receives every event. */
  readonly event?: Class;
  readonly bean: () => Box | Promise<Box>;
  readonly method: string;
  /** For a factory's product: whether the object that it turned out to be is one that listens. */
  readonly when?: (bean: unknown) => boolean;
  /** It needs a bean that publishes, so it may not exist before the start is over. */
  readonly late?: boolean;
  /** Decides when to deliver, as a transactional listener does. */
  readonly through?: (deliver: () => Promise<unknown>, event: object) => unknown;
}

type Publishing = Context & { publisher?: EventPublisher };

async function deliver({ bean, method, when }: Listener, event: object): Promise<void> {
  const found = bean();
  const [target] = found instanceof Promise ? await found : found;
  if (!when || when(target)) await (target as Record<string, (event: object) => unknown>)[method]!(event);
}

export function eventPublisher(context: Publishing, listeners: readonly Listener[]): EventPublisher {
  let heldBack: (() => unknown)[] | undefined;
  if (listeners.some((listener) => listener.late)) {
    heldBack = [];
    context.finishStart = async () => {
      const deliveries = heldBack!;
      heldBack = undefined;
      for (const delivery of deliveries) await delivery();
    };
  }
  return (context.publisher = {
    async publish(event) {
      if (context.ended) context.assertOpen();
      for (const listener of listeners) {
        if (listener.event && !(event instanceof listener.event)) continue;
        const send = async (): Promise<unknown> =>
          listener.late && heldBack ? heldBack.push(send) : deliver(listener, event);
        await (listener.through ? listener.through(send, event) : send());
      }
      let ancestor: Publishing | undefined = context.parent;
      while (ancestor && !ancestor.publisher) ancestor = ancestor.parent;
      await ancestor?.publisher!.publish(event);
    },
  });
}
