import { checkFunction } from "../check/check.js";
import { anyCurrentJob, ownClockOf } from "../clock/real-clock.js";
import { runIn } from "../job/frame.js";

/**
 * Calls `fn` at once with no current job, and gives its result. It is for starting work that several
 * jobs will share, which the cancellation of the one that happens to start it must not stop. Nothing
 * waits for that work or cancels it. It keeps the caller's clock and async stores.
 *
 * @example
 * ```ts
 * const config = await cancellable((loading ??= detached(loadConfig)));
 * ```
 */
export function detached<T>(fn: () => T): T {
  checkFunction("fn", fn);
  return runIn({ held: undefined, clock: ownClockOf(anyCurrentJob()) }, fn, undefined);
}
