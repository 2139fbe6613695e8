import { isCancellationIn } from "../errors/verdict.js";
import { currentJob } from "../tree/caller.js";

/**
 * Whether `error` would end the current job quietly, so that a `catch` block should rethrow it. In a
 * cancelled job that includes what libraries make of an abort, such as an `AbortError`. The
 * cancellation of another job, from a promise that they share, is not one.
 *
 * With no current job, it is whether `error` is a `CancellationError` or was caused by one.
 *
 * @example
 * ```ts
 * try {
 *   await poll();
 * } catch (error) {
 *   if (isCancellation(error)) throw error;
 *   console.warn(error);
 * }
 * ```
 */
export function isCancellation(error: unknown): boolean {
  return isCancellationIn(currentJob(), error);
}
