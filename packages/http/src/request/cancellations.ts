import { createScope, ensureActive, isCancellation, type Scope } from "@coscope/core";

/** What the waits of `scope` throw, or `undefined` if it has not been cancelled. */
export function cancellationOf(scope: Scope): Error | undefined {
  try {
    if (scope.job.isCancelled) ensureActive({ scope });
    return undefined;
  } catch (error) {
    return error as Error;
  }
}

/** Whether a cancelled job would take `error` for its cancellation. That job may have completed by now. */
export function isEcho(error: unknown): boolean {
  const scope = createScope();
  scope.cancel();
  return scope.enter(() => isCancellation(error));
}
