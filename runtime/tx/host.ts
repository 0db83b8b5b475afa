// What the search for unawaited work needs of the platform: its reports of rejections, and a moment's pause.
import { followsAwait } from "#async-storage";
import { after } from "./time.js";

export interface RejectionListeners {
  unhandled(error: unknown, promise: unknown): void;
  handled(promise: unknown): void;
}

/** Workers and edge runtimes follow `await` too, but their `process` is missing, or only a likeness of Node's. */
function isLikeNode(): boolean {
  if (!followsAwait || globalThis.process?.versions?.node === undefined) return false;
  return globalThis.navigator?.userAgent !== "Cloudflare-Workers";
}

let likeNode: boolean | undefined;
const hasProcess = (): boolean => (likeNode ??= isLikeNode());

/** Fake timers mark their functions, which may never call back. */
const isFake = (schedule: object): boolean => "clock" in schedule || "mock" in schedule;

/** Listens in a way that leaves it to the program whether an unhandled rejection ends the process. */
function listenToProcess({ unhandled, handled }: RejectionListeners): () => void {
  const flags = `${process.env["NODE_OPTIONS"]} ${process.execArgv}`;
  const mode = Array.from(flags.matchAll(/unhandled[-_]rejections[=, ]([\w-]+)/g)).at(-1)?.[1] ?? "throw";
  const isAlone = (): boolean => process.listeners("unhandledRejection").every((each) => each === onUnhandled);
  function onUnhandled(error: unknown, promise: unknown): void {
    unhandled(error, promise);
    if (mode !== "warn-with-error-code" || !isAlone()) return;
    // Node does this only if nobody listens.
    process.emitWarning(String((error as Error | undefined)?.stack ?? error), "UnhandledPromiseRejectionWarning");
    process.exitCode = 1;
  }
  function onUncaught(error: unknown, origin: string): void {
    if (origin === "unhandledRejection") unhandled(error, error);
  }
  let listening = false;
  function listen(): void {
    if (listening) return;
    listening = true;
    process.on("unhandledRejection", onUnhandled).on("rejectionHandled", handled);
  }
  function stop(): void {
    listening = false;
    process.off("unhandledRejection", onUnhandled).off("rejectionHandled", handled);
  }
  // Any listener keeps the process alive, so ours comes and goes with the program's own.
  function onAdded(event: unknown): void {
    if (event === "unhandledRejection") listen();
  }
  function onRemoved(event: unknown, listener: unknown): void {
    if (event === "unhandledRejection" && listener !== onUnhandled && isAlone()) stop();
  }
  const survives = /^(?:none|warn)/.test(mode);
  if (survives || !isAlone()) listen();
  if (!survives) {
    process.on("uncaughtExceptionMonitor", onUncaught).on("newListener", onAdded).on("removeListener", onRemoved);
  }
  return () => {
    process.off("uncaughtExceptionMonitor", onUncaught).off("newListener", onAdded).off("removeListener", onRemoved);
    stop();
  };
}

/** Gives the function that stops listening. Deno has both kinds of report. */
export function listenToRejections(listeners: RejectionListeners): () => void {
  const onUnhandled = ({ reason, promise }: PromiseRejectionEvent): void => listeners.unhandled(reason, promise);
  const onHandled = ({ promise }: PromiseRejectionEvent): void => listeners.handled(promise);
  globalThis.addEventListener?.("unhandledrejection", onUnhandled);
  globalThis.addEventListener?.("rejectionhandled", onHandled);
  const stop = hasProcess() ? listenToProcess(listeners) : undefined;
  return () => {
    globalThis.removeEventListener?.("unhandledrejection", onUnhandled);
    globalThis.removeEventListener?.("rejectionhandled", onHandled);
    stop?.();
  };
}

/** By then the host has reported the unhandled rejections. A test's fake timers do not hold up a message. */
export function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    const faked = isFake(setTimeout);
    if (typeof MessageChannel !== "function" || !(faked || hasProcess())) {
      return faked ? resolve() : void after(0, resolve);
    }
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(0);
  });
}

/** By then the promise jobs have run out: a tick that one of them asks for comes after them all. */
export function afterPromiseJobs(): Promise<void> {
  if (!hasProcess() || isFake(process.nextTick)) return nextTask();
  return new Promise((resolve) => process.nextTick(resolve));
}
