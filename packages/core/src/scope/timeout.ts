import { SHIELDED } from "../job/flags.js";
import { openScope } from "./open-scope.js";
import { throwTimeout } from "./result.js";
import { SCOPE_OPTIONS } from "./scope-node.js";
import type { Body, ScopeOptions } from "./scope.js";

/**
 * Runs `body` in a new scope. After `ms` it cancels the scope, waits for its cleanup, and throws
 * `TimeoutError`, which is an ordinary failure. With zero or less the body does not run.
 *
 * @example
 * ```ts
 * const text = await withTimeout(5000, async ({ signal }) => (await fetch(url, { signal })).text());
 * ```
 */
export function withTimeout<T>(ms: number, body: Body<T>, options?: ScopeOptions<T>): Promise<T> {
  return openScope(0, body, options, SCOPE_OPTIONS, { ms, onExpiry: throwTimeout });
}

/** Like {@link withTimeout}, but gives `null` when its own time runs out. */
export function withTimeoutOrNull<T>(
  ms: number,
  body: Body<T>,
  options?: ScopeOptions<T>,
): Promise<T | null> {
  return openScope(0, body, options, SCOPE_OPTIONS, { ms, onExpiry: () => null });
}

/** Options of {@link nonCancellable}. */
export interface NonCancellableOptions<T = unknown> extends ScopeOptions<T> {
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
export function nonCancellable<T>(body: Body<T>, options?: NonCancellableOptions<T>): Promise<T> {
  return openScope(SHIELDED, body, options);
}
