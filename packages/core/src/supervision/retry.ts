import { checkBody, checkCount } from "../check/check.js";
import { TimeoutError } from "../errors/errors.js";
import { suppress } from "../errors/suppressed.js";
import { isCancellationIn } from "../errors/verdict.js";
import { inFrameOf } from "../job/frame.js";
import type { JobNode } from "../job/job-node.js";
import { coroutineScope } from "../scope/coroutine-scope.js";
import { openScope } from "../scope/open-scope.js";
import { SCOPE_OPTIONS } from "../scope/scope-node.js";
import type { Scope, ScopeOptions } from "../scope/scope.js";
import { delay } from "../time/delay.js";
import { jobOf } from "../tree/caller.js";
import { suppressOnCancellation } from "../tree/expiry.js";
import { whileHandling } from "../tree/keep.js";
import { backoffPauses, type Backoff } from "./backoff.js";

/** Options of {@link retry}. */
export interface RetryOptions<T = unknown> extends ScopeOptions<T> {
  /** How many runs there may be, the first included. The default is 3; `Infinity` works. */
  readonly attempts?: number | undefined;
  /** The pause between attempts. By default it is exponential from 100 ms, with jitter and a cap. */
  readonly backoff?: Backoff | undefined;
  /** Whether the failure of this attempt (from 1) is worth another. By default all are. */
  readonly retryIf?:
    ((error: unknown, attempt: number) => boolean | PromiseLike<boolean>) | undefined;
  /** Called before each pause, with the attempt that failed and the pause in milliseconds. */
  readonly onRetry?: ((error: unknown, attempt: number, pause: number) => unknown) | undefined;
}

const RETRY_OPTIONS = { attempts: "", backoff: "", retryIf: "function", onRetry: "function" };

/**
 * Runs `body` until it succeeds, each time in a new scope that has ended before the next begins.
 * When it gives up it throws the last failure. It never retries a cancellation. A
 * `TimeoutError` that ends it has the failure before it among its `suppressedErrors`, and so has what
 * `retryIf`, `backoff` or `onRetry` throws.
 *
 * @example
 * ```ts
 * const socket = await retry(({ signal }) => connect(signal), { attempts: 5 });
 * ```
 */
export function retry<T>(
  body: (scope: Scope, attempt: number) => T | PromiseLike<T>,
  options?: RetryOptions<T>,
): Promise<T> {
  async function retrying(scope: Scope): Promise<T> {
    const { attempts = 3, backoff, retryIf, onRetry, onDiscard } = options ?? {};
    checkBody(body);
    checkCount("attempts", attempts, 1);
    const pauseAfter = backoffPauses(backoff);
    const job = jobOf(scope);
    let last: { readonly error: unknown } | undefined;
    try {
      for (let attempt = 1; ; attempt++) {
        try {
          return await coroutineScope((own) => body(own, attempt), {
            scope,
            name: `attempt ${attempt}`,
            onDiscard,
          });
        } catch (error) {
          if (isCancellationIn(job, error) || !scope.isActive || attempt >= attempts) throw error;
          let pause: number;
          try {
            if (retryIf && !(await inFrameOf(job, retryIf)(error, attempt))) throw error;
            pause = inFrameOf(job, pauseAfter)(attempt, error);
            if (onRetry) await inFrameOf(job, onRetry)(error, attempt, pause);
          } catch (later) {
            if (later !== error) last = { error };
            throw whileHandling(error, later, job);
          }
          last = { error };
          // Even a pause of 0 is a turn of the event loop, so instant failures cannot starve it.
          await delay(pause, { scope });
        }
      }
    } catch (error) {
      if (last) explainTimeout(job, error, last.error);
      throw error;
    }
  }
  return openScope(0, retrying, options, { ...SCOPE_OPTIONS, ...RETRY_OPTIONS });
}

/** If a timeout is what ends a retry, it says nothing of why the attempts before it had failed. */
function explainTimeout({ cancellation }: JobNode, ending: unknown, lastFailure: unknown): void {
  if (cancellation) suppressOnCancellation(cancellation, lastFailure);
  else if (ending instanceof TimeoutError) suppress(ending, lastFailure);
}
