import { checkDuration, type OptionTypes } from "../check/check.js";
import { isDebugging, markSite } from "../describe/sites.js";
import { Cancellation } from "../errors/errors.js";
import { handOverFailure } from "../errors/verdict.js";
import { onAbort } from "../host/abort.js";
import { RESOLVED } from "../host/promises.js";
import { CONTAINED, DAEMON, GRACEFUL, LAZY, SUPERVISOR } from "../job/flags.js";
import type { WaitOptions } from "../job/job.js";
import { BodyNode } from "../tree/body-node.js";
import { checkOpen, checkWaitOptions, currentJob, jobOf } from "../tree/caller.js";
import { expireAfter } from "../tree/expiry.js";
import { startGrace } from "../tree/grace.js";
import { branchOf, isWithin } from "../tree/lineage.js";
import { suspend } from "../tree/suspend.js";
import { cancelFromAbove } from "../tree/tree.js";
import { afterAll, completionOf } from "./await-all.js";
import { borrowClock, createJob, JOB_OPTIONS, ScopeNode } from "./scope-node.js";
import type { JobOptions, Scope } from "./scope.js";

/** Options of {@link createScope}. */
export interface CreateScopeOptions extends JobOptions {
  /** Closes the new scope along with its daemons. The current job is never taken in its place. */
  readonly parent?: Scope | undefined;
  /** True by default: a child's failure goes to `onError`, and the scope carries on. */
  readonly supervisor?: boolean | undefined;
  /** Cancels the scope when it aborts. */
  readonly signal?: AbortSignal | undefined;
  /** Cancels the scope after this many milliseconds, with a `TimeoutError` as the reason. */
  readonly timeout?: number | undefined;
  /**
   * After `close()`, or the cancellation or end of `parent`, the children that are running go on for
   * up to this many milliseconds before they are cancelled. The scope itself is cancelled at once, so
   * new direct children are born cancelled, except the calls of a `handler` and the run of a `once`. `cancel()`, `signal` and `timeout` give no grace.
   */
  readonly grace?: number | undefined;
}

/** A long-lived scope that belongs to an object. `await using` closes it. */
export interface OwnedScope extends Scope, AsyncDisposable {
  /**
   * Cancels the scope, with its `grace` if it has one, and waits until it has completed, even in a cancelled caller. It rejects if
   * a cleanup fails meanwhile. Calling it again is harmless. Called from one of the scope's own
   * jobs it cancels but does not wait, since it would be waiting for itself.
   */
  close(): Promise<void>;
  /**
   * Waits for the children that are running now, and cancels nothing. It leaves out daemons, lazy
   * jobs that have not started, and the caller's own job.
   */
  drain(options?: WaitOptions): Promise<void>;
}

const CREATE_OPTIONS: OptionTypes = {
  ...JOB_OPTIONS,
  parent: "",
  supervisor: "boolean",
  signal: "",
  timeout: "",
  grace: "",
};

class OwnedScopeNode extends ScopeNode implements OwnedScope {
  close(): Promise<void> {
    const { job } = this;
    const caller = currentJob();
    const isInside = isWithin(caller, job);
    // A failure from before the call is already on its way to the parent or to `onError`.
    if (!isInside && !job.failures) job.flags |= CONTAINED;
    cancelFromAbove(job, new Cancellation());
    if (isInside || job.isCompleted) return RESOLVED;
    return completionOf(job).then(() => {
      if (!job.failures || !(job.flags & CONTAINED)) return;
      handOverFailure(job.error, caller);
      throw job.error;
    });
  }

  drain(options?: WaitOptions): Promise<void> {
    return suspend("drain", this.job, options, (wait) => {
      const own = branchOf(wait.job, this.job);
      const work = this.job.children.filter((job) => !(job.flags & (DAEMON | LAZY)) && job !== own);
      return afterAll(work, () => wait.resume());
    });
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }
}

/**
 * Makes a scope that lives until it is closed, for an object that runs background work. It never
 * keeps its `parent` open. It takes the clock of its parent, else of the current job.
 *
 * @example
 * ```ts
 * class Client {
 *   #scope = createScope({ name: "client" });
 *   start() {
 *     this.#scope.launch(keepAlive);
 *   }
 *   close() {
 *     return this.#scope.close();
 *   }
 * }
 * ```
 */
export function createScope(options: CreateScopeOptions = {}): OwnedScope {
  checkWaitOptions(options, CREATE_OPTIONS);
  const { signal, timeout = Infinity, grace = 0, supervisor = true } = options;
  checkDuration("grace", grace);
  const parent = options.parent === undefined ? undefined : jobOf(options.parent, "parent");
  checkOpen(parent);
  const job = createJob(
    BodyNode,
    parent,
    DAEMON | (supervisor ? SUPERVISOR : 0) | (grace > 0 ? GRACEFUL : 0),
    undefined,
    options,
  );
  if (isDebugging) markSite(job);
  if (!parent) borrowClock(job, currentJob());
  const scope = (job.ownScope = new OwnedScopeNode(job));
  // In place of a body, the job waits to be cancelled.
  suspend("close", undefined, { scope }, () => () => startGrace(job, grace)).catch(() =>
    job.endBody(),
  );
  if (signal) job.listen(onAbort(signal, () => job.cancel(signal.reason)));
  expireAfter(job, timeout, (expiry) => job.cancel(expiry.toTimeoutError()));
  return scope;
}
