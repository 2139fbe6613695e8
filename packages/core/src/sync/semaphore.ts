import { checkBody, checkCount } from "../check/check.js";
import { printAs } from "../host/print.js";
import { currentFrame, runHolding } from "../job/frame.js";
import type { JobNode } from "../job/job-node.js";
import type { WaitOptions } from "../job/job.js";
import { callerOf, currentJob } from "../tree/caller.js";
import { refuse } from "../tree/suspend.js";
import { Permits, Section } from "./permits.js";

class PermitSection<T> extends Section<T> {
  constructor(
    readonly semaphore: Semaphore,
    readonly job: JobNode | undefined,
    readonly fn: () => T | PromiseLike<T>,
  ) {
    super();
  }

  protected enter(): T | PromiseLike<T> {
    const { job, fn } = this;
    return job === currentJob() ? fn() : runHolding(job, currentFrame()?.held, fn, undefined);
  }

  protected leave(): void {
    this.semaphore.release();
  }
}

/**
 * Limits how many callers do something at once. It is fair: permits go out in the order in which
 * they were asked for. A cancelled waiter leaves the queue and takes no permit.
 */
export class Semaphore {
  readonly #permits: Permits;
  readonly #total: number;

  /** `permits` is a whole number from 1, or `Infinity`. */
  constructor(permits: number) {
    checkCount("permits", permits, 1);
    this.#permits = new Permits((this.#total = permits), "a permit");
  }

  /** How many permits are free now. */
  get availablePermits(): number {
    return this.#permits.available;
  }

  /** Runs `fn` in the caller's job with a permit, and releases it however `fn` ends. */
  withPermit<T>(fn: () => T | PromiseLike<T>, options?: WaitOptions): Promise<T> {
    try {
      checkBody(fn, "fn");
      return this.#permits.guard(new PermitSection(this, callerOf(options), fn), options);
    } catch (error) {
      return refuse(error);
    }
  }

  /** Takes a permit, waiting for one if need be. Pair it with `release` in a `finally`. */
  acquire(options?: WaitOptions): Promise<void> {
    return this.#permits.acquire(options);
  }

  /** Takes a permit if one is free, and returns whether it did. */
  tryAcquire(): boolean {
    return this.#permits.tryAcquire();
  }

  /** Returns a permit. Throws a `RangeError` if none is out. */
  release(): void {
    if (this.#permits.available === this.#total && this.#total < Infinity) {
      throw new RangeError(
        `release was called more often than acquire: all ${this.#total} permits are free`,
      );
    }
    this.#permits.release();
  }
}

printAs(Semaphore, ({ availablePermits }) => `Semaphore [${availablePermits} free]`);
