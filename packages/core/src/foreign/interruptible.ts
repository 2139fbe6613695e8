import { checkBody, checkOptions, type OptionTypes } from "../check/check.js";
import { nameOf } from "../describe/report.js";
import { excused, type Cancellation } from "../errors/errors.js";
import { suppressOn } from "../errors/suppressed.js";
import { isCancellationIn } from "../errors/verdict.js";
import { newAbortController } from "../host/abort.js";
import { isThenable, noop } from "../host/promises.js";
import type { JobNode } from "../job/job-node.js";
import type { WaitOptions } from "../job/job.js";
import { openScope } from "../scope/open-scope.js";
import type { DiscardOptions, Scope } from "../scope/scope.js";
import { delay } from "../time/delay.js";
import { untilDeadline } from "../time/time-left.js";
import { jobOf, WAIT_OPTIONS } from "../tree/caller.js";
import { suppressOnCancellation } from "../tree/expiry.js";
import { keepOn } from "../tree/keep.js";
import { refuse } from "../tree/suspend.js";
import { abort } from "../tree/tree.js";

/** Options of {@link interruptible}. */
export interface InterruptibleOptions<T = unknown> extends WaitOptions, DiscardOptions<T> {
  /** Stops the call, where its signal does not. It runs as by `scope.onCancel`, and a promise is awaited. */
  readonly interrupt?: (() => unknown) | undefined;
}

const OPTIONS: OptionTypes = { ...WAIT_OPTIONS, interrupt: "function", onDiscard: "function" };

/**
 * Makes a foreign call that cancellation really stops. `start` runs at once, unless the job is cancelled.
 * On cancellation its signal aborts and `interrupt` runs. This waits for both to end, and then throws the
 * cancellation, or what its own `timeout` or `signal` gives, however the call ended.
 *
 * A late value goes to `onDiscard`. A late error, echoes aside, is suppressed on what is thrown, and on a
 * `TimeoutError` that is made of that or an error that caused it. A failure of `interrupt` is thrown. Once the call has ended, nothing
 * is interrupted. A cancelled call may have taken effect, as a `COMMIT` can.
 *
 * @example
 * ```ts
 * const result = await interruptible(() => client.query(text), {
 *   interrupt: () => spare.query("SELECT pg_cancel_backend($1)", [pid]),
 * });
 * ```
 */
export function interruptible<T>(
  start: (signal: AbortSignal) => T | PromiseLike<T>,
  options: InterruptibleOptions<T> = {},
): Promise<T> {
  try {
    checkBody(start, "start");
    checkOptions(options, OPTIONS);
  } catch (error) {
    return refuse(error);
  }
  const { interrupt, ...scopeOptions } = options;
  let late: { readonly error: unknown; readonly job: JobNode } | undefined;

  async function call(scope: Scope): Promise<T> {
    const job = jobOf(scope);
    job.throwIfCancelled();
    // Not the scope's own signal, which would also abort if the call failed.
    const controller = newAbortController();
    const withdraw = scope.onCancel(function interrupting() {
      abort(controller, job.cancellation as Cancellation);
      return interrupt?.();
    });
    try {
      const result = start(controller.signal);
      return isThenable(result) ? await result : result;
    } catch (error) {
      withdraw();
      // After a stall, the error of a server that was given `timeLeft` is read before the timer gets its turn.
      if (!job.cancellation && untilDeadline(job) <= 0) await delay(1, { scope }).catch(noop);
      if (job.cancellation && !isCancellationIn(job, error)) late = { error, job };
      job.throwIfCancelled();
      throw error;
    } finally {
      withdraw();
    }
  }

  const name = nameOf(start) || "interruptible";
  return excused(
    openScope(0, call, { ...scopeOptions, name }).catch((error: unknown) => {
      if (late) keepLate(late.error, error, late.job);
      throw error;
    }),
  );
}

function keepLate(late: unknown, thrown: unknown, job: JobNode): void {
  const cancellation = job.cancellation as Cancellation;
  // Nobody reads a cancellation, but somebody will read the failure or the timeout that is its reason.
  const reason = cancellation.error.cause;
  if (reason instanceof Error && reason !== late) suppressOn(cancellation.error, reason, late);
  if (thrown !== cancellation.error || !suppressOnCancellation(cancellation, late))
    keepOn(thrown, [late], job);
}
