import { checkBody, checkMilliseconds, type OptionTypes } from "../job/check.js";
import { Cancellation, excuse, TimeoutError } from "../job/errors.js";
import { SHIELDED } from "../job/flags.js";
import { clockOf } from "../job/real-clock.js";
import { pathOf } from "../job/report.js";
import { refuse } from "../job/suspend.js";
import { cancelTree } from "../job/tree.js";
import { openScope } from "./open-scope.js";
import { SCOPE_OPTIONS, type ScopeNode } from "./scope-node.js";
import type { Body, Scope, ScopeOptions } from "./scope.js";

/** Settles with `onTimeout` only if its own timer was the first thing to stop the scope. */
function openTimedScope<T, U>(
  flags: number,
  ms: number,
  body: Body<T>,
  options: ScopeOptions | undefined,
  onTimeout: (message: string) => U,
  types?: OptionTypes,
): Promise<T | U> {
  try {
    checkMilliseconds("timeout", ms);
    checkBody(body);
  } catch (error) {
    return refuse(error);
  }
  let expiry: Cancellation | undefined;
  function timed(scope: Scope): T | PromiseLike<T> {
    const { job } = scope as ScopeNode;
    const expire = (): void =>
      cancelTree(job, (expiry = new Cancellation(`${pathOf(job)} timed out after ${ms} ms`)));
    job.body = body; // Logs and dumps name the job after it.
    if (ms <= 0) {
      expire();
      job.throwIfCancelled();
    }
    if (ms < Infinity) job.listen(clockOf(job).schedule(ms, expire));
    return body(scope);
  }
  const result: Promise<T | U> = openScope(flags, timed, options, types).catch((error: unknown) => {
    // Called here, not in the timer, so that a `TimeoutError` has the awaiting caller in its stack.
    if (expiry && error === expiry.error) return onTimeout(expiry.error.message);
    excuse(result, error);
    throw error;
  });
  return result;
}

function throwTimeout(message: string): never {
  throw new TimeoutError(message);
}

/**
 * Runs `body` in a new scope. After `ms` it cancels the scope, waits for its cleanup, and throws
 * `TimeoutError`, which is an ordinary failure. With zero or less the body does not run.
 *
 * @example
 * ```ts
 * const response = await withTimeout(5000, ({ signal }) => fetch(url, { signal }));
 * ```
 */
export function withTimeout<T>(ms: number, body: Body<T>, options?: ScopeOptions): Promise<T> {
  return openTimedScope(0, ms, body, options, throwTimeout);
}

/** Like {@link withTimeout}, but gives `null` when its own time runs out. */
export function withTimeoutOrNull<T>(
  ms: number,
  body: Body<T>,
  options?: ScopeOptions,
): Promise<T | null> {
  return openTimedScope(0, ms, body, options, () => null);
}

/** Options of {@link nonCancellable}. */
export interface NonCancellableOptions extends ScopeOptions {
  /** After this many milliseconds the body is cancelled after all, and `TimeoutError` is thrown. */
  readonly timeout?: number | undefined;
}

/**
 * Runs `body` in a scope that the caller's cancellation does not reach, for cleanup that has to
 * wait. It returns normally to a cancelled caller.
 *
 * @example
 * ```ts
 * try {
 *   await serve(connection);
 * } finally {
 *   await nonCancellable(() => connection.sayGoodbye(), { timeout: 1000 });
 * }
 * ```
 */
export function nonCancellable<T>(body: Body<T>, options?: NonCancellableOptions): Promise<T> {
  const types = { ...SCOPE_OPTIONS, timeout: "number" };
  return openTimedScope(SHIELDED, options?.timeout ?? Infinity, body, options, throwTimeout, types);
}
