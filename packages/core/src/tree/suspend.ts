import { clockOf, ownClockOf } from "../clock/real-clock.js";
import { describeWait } from "../describe/facts.js";
import { pathOf } from "../describe/report.js";
import { isDebugging, markSite } from "../describe/sites.js";
import { excuse, TimeoutError } from "../errors/errors.js";
import { suppress } from "../errors/suppressed.js";
import { handOver, isNoFailure } from "../errors/verdict.js";
import { onAbort } from "../host/abort.js";
import { hasAsyncContext } from "../host/context.js";
import { append, remove } from "../host/list.js";
import { nextTurn } from "../host/timers.js";
import type { JobNode, PendingWait } from "../job/job-node.js";
import type { WaitOptions } from "../job/job.js";
import { seam } from "../job/seam.js";
import { callerOf, currentJob } from "./caller.js";
import { warnIfLost } from "./lost-job.js";

/** Undoes a set-up. Like a `finally`, it runs once however the wait ends, and may throw. Its `this` is the wait. */
export type Teardown = () => void;

/**
 * One pending call. It settles once: later calls of `resume` and `fail` do nothing. There may be
 * millions of these, so it has no field that it can do without.
 */
export class Wait<T = never> implements PendingWait {
  prev: PendingWait | undefined;
  next: PendingWait | undefined;
  /** `undefined` until it has settled. */
  hasFailed: boolean | undefined;
  since: number | undefined;
  #teardown: Teardown | undefined;
  #promise: Promise<unknown> | undefined;
  #resolve: ((value: unknown) => void) | undefined;
  declare readonly job: JobNode | undefined;
  declare readonly what: string;
  declare detail: unknown;

  constructor(job: JobNode | undefined, what: string, subject: unknown) {
    this.job = job;
    this.what = what;
    this.detail = subject;
  }

  get isSettled(): boolean {
    return this.hasFailed !== undefined;
  }

  resume(value: T): void {
    this.settle(false, value);
  }

  fail(error: unknown): void {
    this.settle(true, error);
  }

  /** Runs the set-up, and joins the job's list only if there is something left to wait for. */
  begin(
    setUp: (wait: this) => Teardown | void,
    options: WaitOptions | undefined,
  ): Promise<unknown> {
    const { job } = this;
    this.#teardown = setUp(this) as Teardown | undefined;
    if (job?.cancellation) this.fail(job.cancellation.error);
    if (options) this.stopBy(options);
    if (this.isSettled) {
      this.tearDown();
      if (!this.hasFailed) {
        if (job) seam.tell?.("pass", job, this);
        return Promise.resolve(this.detail);
      }
      this.handOverError();
      return refuse(this.detail, job);
    }
    this.#promise = new Promise((resolve) => (this.#resolve = resolve));
    if (job) {
      job.waits = append<PendingWait>(job.waits, this);
      seam.tell?.("wait", job, this);
    }
    return this.#promise;
  }

  private stopBy({ signal, timeout = Infinity }: WaitOptions): void {
    if (signal) this.addTeardown(onAbort(signal, () => this.fail(signal.reason)));
    if (timeout < Infinity && !this.isSettled) this.timeOutAfter(timeout);
  }

  protected timeOutAfter(ms: number): void {
    if (ms > 0) this.addTeardown(clockOf(this.job).schedule(ms, () => this.timeOut(ms)));
    else this.timeOut(ms);
  }

  timeOut(ms: number): void {
    const who = this.job ? pathOf(this.job) : "A call";
    this.fail(new TimeoutError(`${who} timed out after ${ms} ms. Pending: ${describeWait(this)}`));
  }

  private addTeardown(first: Teardown): void {
    const rest = this.#teardown;
    this.#teardown = (): void => {
      first();
      rest?.call(this);
    };
  }

  settle(hasFailed: boolean, result: unknown): void {
    if (this.isSettled) return;
    this.hasFailed = hasFailed;
    this.detail = result;
    if (!this.#promise) return; // Still in the set-up: `begin` takes it from here.
    if (this.job) this.job.waits = remove<PendingWait>(this.job.waits, this);
    this.tearDown();
    if (this.job) seam.tell?.("resume", this.job, this);
    if (!this.hasFailed) return this.#resolve?.(this.detail);
    this.handOverError();
    excuse(this.#promise, this.detail);
    // Resolving with this thenable rejects, so a wait need not keep a `reject` function alive.
    this.#resolve?.(rejectionWith(this.detail));
  }

  protected handOverError(): void {
    handOver(this.detail, this.job);
  }

  private tearDown(): void {
    try {
      this.#teardown?.();
    } catch (error) {
      const first = this.detail;
      if (this.hasFailed && !isNoFailure(first, this.job) && suppress(first, error)) return;
      this.hasFailed = true;
      this.detail = error;
    }
  }
}

function rejectionWith(error: unknown): object {
  return { then: (_: unknown, reject: (error: unknown) => void): void => reject(error) };
}

/**
 * The one suspension primitive. `setUp` registers the wait with whatever will settle it, and
 * returns its teardown. It runs in a cancelled job too, so a call that need not wait succeeds there
 * by settling during its set-up. Errors in the arguments reject; they are not thrown.
 */
export function suspend<T = void>(
  what: string,
  subject: unknown,
  options: WaitOptions | undefined,
  setUp: (wait: Wait<T>) => Teardown | void,
  Kind = Wait<T>,
): Promise<T> {
  try {
    const wait = new Kind(callerOf(options), what, subject);
    if (isDebugging) markSite(wait);
    if (!hasAsyncContext && !wait.job) warnIfLost(what, options);
    return wait.begin(setUp, options) as Promise<T>;
  } catch (error) {
    return refuse(error);
  }
}

/** For each cancelled job, how many of its calls have been rejected at once. */
const refusals = /* @__PURE__ */ new WeakMap<JobNode, number>();
const MOST_REFUSALS = 1024;

/** Counts a refusal, and gives whether `job` seems to be in a loop that catches them all. */
function isSpinning(job: JobNode): boolean {
  const count = (refusals.get(job) ?? 0) + 1;
  refusals.set(job, count);
  if (count === MOST_REFUSALS)
    console.warn(`${pathOf(job)} keeps waiting though cancelled: rethrow if isCancellation(error)`);
  return count >= MOST_REFUSALS;
}

/** Rejects a call at once. A job that spins on that would freeze the process, so it waits for the next turn. */
export function refuse(error: unknown, job = currentJob()): Promise<never> {
  const mustYield = job?.cancellation && isSpinning(job);
  const promise = new Promise<never>((_, reject) => {
    const fail = (): void => reject(error);
    if (!mustYield) fail();
    // A whole millisecond of a virtual clock, or the loop would keep every later timer from firing.
    else if (!ownClockOf(job)?.schedule(1, fail)) nextTurn(fail);
  });
  excuse(promise, error);
  return promise;
}
