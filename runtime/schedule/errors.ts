/** A bean that gets the errors of scheduled methods, `@Async` methods and durable listeners. Default: `console.error`. */
export interface TaskErrorHandler {
  /** `task` names the method, as in "Reports.send". */
  handleError(error: unknown, task: string): unknown;
}

/** It never rejects. */
export type ReportError = (error: unknown, task: string) => Promise<void>;

export function errorReporter(handler?: () => Promise<TaskErrorHandler | undefined>): ReportError {
  return async (error, task) => {
    try {
      const found = await handler?.();
      if (found) return void (await found.handleError(error, task));
    } catch (second) {
      console.error("The TaskErrorHandler failed:", second);
    }
    console.error("%s failed in the background:", task, error);
  };
}
