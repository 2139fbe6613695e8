import type { Exchange } from "./exchange.js";
import { isThenable } from "./values.js";

interface Hooks {
  readonly onValue?: (value: unknown) => void;
  readonly onThrow?: () => void;
  /** Whether the handler's end is the end of the request's code. By default it is. */
  readonly isLast?: () => boolean;
}

/**
 * Calls `handler` in the request's job, unless that is cancelled, and has the job last until it has ended. `onThrow`
 * is called in the handler's async context, before its error ends the job.
 */
export function runHandler(
  exchange: Exchange,
  handler: () => unknown,
  { onValue, onThrow, isLast }: Hooks = {},
): void {
  const fail = (error: unknown): void => {
    onThrow?.();
    exchange.fail(error);
  };
  const settle = (take: ((result: unknown) => void) | undefined, result: unknown): void => {
    try {
      take?.(result);
    } catch (error) {
      fail(error);
    }
    exchange.settled(isLast?.() ?? true);
  };
  try {
    if (exchange.scope?.job.isCancelled) throw exchange.cancellation;
    const result = exchange.enter(handler);
    if (!isThenable(result)) return onValue?.(result);
    exchange.pending();
    result.then(
      (value) => settle(onValue, value),
      (error) => settle(fail, error),
    );
  } catch (error) {
    fail(error);
  }
}
