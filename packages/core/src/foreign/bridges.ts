import { checkFunction, misuse } from "../check/check.js";
import type { WaitOptions } from "../job/job.js";
import { callerOf } from "../tree/caller.js";
import { suspend } from "../tree/suspend.js";

/**
 * Throws the cancellation if the current job is cancelled. Call it in long loops that never wait.
 * With no current job it does nothing.
 */
export function ensureActive(options?: WaitOptions): void {
  callerOf(options)?.throwIfCancelled();
}

/**
 * Waits until the job is cancelled, then throws the cancellation. With no job, signal or timeout nothing
 * could end it, so it throws a `TypeError`.
 */
export function awaitCancellation(options?: WaitOptions): Promise<never> {
  return suspend<never>("cancellation", undefined, options, (wait) => {
    if (wait.job || options?.signal || options?.timeout !== undefined) return;
    throw new TypeError("awaitCancellation found no job: call it in a scope, or pass { scope }");
  });
}

/**
 * Turns a callback API into a cancellable wait. `setUp` may return a cleanup, which runs once
 * however the wait ends. In a job that is already cancelled, `setUp` is not called. Dumps show the
 * wait by the `displayName` of `setUp`, or else its name.
 *
 * @example
 * ```ts
 * const message = await suspendCancellable<string>((resolve) => {
 *   emitter.on("message", resolve);
 *   return () => emitter.off("message", resolve);
 * });
 * ```
 */
export function suspendCancellable<T = void>(
  setUp: (resolve: (value: T) => void, reject: (error: unknown) => void) => (() => void) | void,
  options?: WaitOptions,
): Promise<T> {
  return suspend<T>("callback", setUp, options, (wait) => {
    checkFunction("setUp", setUp);
    if (wait.job?.cancellation) return undefined;
    const cleanup: unknown = setUp(wait.resume.bind(wait), wait.fail.bind(wait));
    if (cleanup instanceof Promise) {
      misuse(
        "the result of setUp",
        "a cleanup function or nothing (setUp cannot be async)",
        cleanup,
      );
    }
    return typeof cleanup === "function" ? (cleanup as () => void) : undefined;
  });
}
