import type { Answer, Question, Services } from "./protocol.js";

/** Some types take the checker longer than anyone would wait. */
const PATIENCE_SECONDS = 30;

/** The page's end of the compiler's worker. A worker that fails or hangs is replaced at the next question. */
export class CompilerClient {
  #current: { readonly worker: Worker; readonly loaded: Promise<unknown> } | undefined;
  readonly #waiting = new Map<number, (answer: Answer) => void>();
  #asked = 0;

  async ask<Name extends keyof Services>(
    service: Name,
    input: Parameters<Services[Name]>[0],
  ): Promise<Awaited<ReturnType<Services[Name]>>> {
    const { worker, loaded } = (this.#current ??= this.#start());
    await loaded.catch((error: Error) => {
      this.#abandon(error.message);
      throw error;
    });
    const timer = setTimeout(
      () => this.#abandon(`It was stopped after ${PATIENCE_SECONDS} s.`),
      PATIENCE_SECONDS * 1000,
    );
    return this.#send(worker, service, input).finally(() => clearTimeout(timer)) as never;
  }

  #start(): { worker: Worker; loaded: Promise<unknown> } {
    const worker = new Worker("compiler.js", { type: "module" });
    worker.onmessage = ({ data }: MessageEvent<Answer>) => this.#waiting.get(data.id)?.(data);
    worker.onerror = (event) => this.#abandon(event.message ?? "It could not be loaded.");
    return { worker, loaded: this.#send(worker, "load", undefined) };
  }

  #send(worker: Worker, service: keyof Services, input: unknown): Promise<unknown> {
    const id = ++this.#asked;
    worker.postMessage({ id, service, input } satisfies Question);
    return new Promise((resolve, reject) =>
      this.#waiting.set(id, ({ output, failure }) => {
        this.#waiting.delete(id);
        if (failure === undefined) resolve(output);
        else reject(new Error(failure));
      }),
    );
  }

  #abandon(failure: string): void {
    this.#current?.worker.terminate();
    this.#current = undefined;
    for (const [id, settle] of this.#waiting) settle({ id, failure });
  }
}
