import { checkBody, checkOptions } from "../check/check.js";
import { pathOf, report } from "../describe/report.js";
import { ScopeClosedError } from "../errors/errors.js";
import { captureStores } from "../host/context.js";
import { CONTAINED, DAEMON, LATECOMER, OBSERVED } from "../job/flags.js";
import type { WaitOptions } from "../job/job.js";
import { borrowClock, createJob, JOB_OPTIONS } from "../scope/scope-node.js";
import type { Body, JobOptions, Scope } from "../scope/scope.js";
import { callerOf, checkOpen, jobOf } from "../tree/caller.js";
import { DeferredNode } from "../tree/deferred-node.js";
import { isWithin } from "../tree/lineage.js";
import { refuse } from "../tree/suspend.js";

/** Options of {@link once}. */
export interface OnceOptions extends JobOptions {
  /** Cancels a run that is still going when this scope ends, after its grace. Without it, a run goes on to its end. */
  readonly parent?: Scope | undefined;
}

/**
 * Gives a function whose concurrent callers share one run of `fn`. A value is kept for good; after
 * a failure the next call runs it again. The run is a job of its own, so a cancelled caller only
 * stops waiting. A failure that no caller is left to see goes to `onError`.
 *
 * @example
 * ```ts
 * const getClient = once(({ signal }) => connect(signal));
 * const client = await getClient();
 * ```
 */
export function once<T>(
  fn: Body<T>,
  options: OnceOptions = {},
): (options?: WaitOptions) => Promise<T> {
  checkBody(fn, "fn");
  checkOptions(options, { ...JOB_OPTIONS, parent: "" });
  const parent = options.parent === undefined ? undefined : jobOf(options.parent, "parent");
  const stores = captureStores();
  let run: DeferredNode<T> | undefined;

  return (waitOptions) => {
    try {
      const caller = callerOf(waitOptions);
      if (run && isWithin(caller, run)) {
        throw new TypeError("A once function called itself, and would wait for itself for ever");
      }
      if (run) return run.await(waitOptions);
      caller?.throwIfCancelled();
      checkOpen(parent);
      const flags = CONTAINED | DAEMON | LATECOMER;
      const job = createJob(DeferredNode<T>, parent, flags, fn, options);
      if (parent && job.cancellation) {
        job.endBody();
        // The cancellation would end a live caller in silence, with its work undone.
        throw new ScopeClosedError(`${pathOf(parent)} is closing, so its once cannot begin a run`);
      }
      run = job;
      if (!parent) borrowClock(job, caller);
      job.listen(() => {
        if (job.cancellation) run = undefined;
        const isSeen = job.listeners !== undefined || job.flags & OBSERVED;
        if (job.failures && !isSeen) report(job, job.error);
      });
      stores(() => job.dispatch());
      return job.await(waitOptions);
    } catch (error) {
      return refuse(error);
    }
  };
}
