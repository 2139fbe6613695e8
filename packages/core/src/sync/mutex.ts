import { checkBody } from "../check/check.js";
import { printAs } from "../host/print.js";
import { currentFrame, runHolding } from "../job/frame.js";
import type { Held, JobNode } from "../job/job-node.js";
import type { WaitOptions } from "../job/job.js";
import { callerOf } from "../tree/caller.js";
import { refuse } from "../tree/suspend.js";
import { Permits, Section } from "./permits.js";

class LockSection<T> extends Section<T> {
  constructor(
    readonly mutex: Mutex,
    protected readonly enter: () => T | PromiseLike<T>,
  ) {
    super();
  }

  protected leave(): void {
    this.mutex.unlock();
  }
}

/**
 * Lets one caller at a time through a section that awaits. It is fair and not reentrant. A
 * cancelled waiter leaves the queue and never holds the lock.
 *
 * @example
 * ```ts
 * await mutex.withLock(async () => save((await load()) + 1));
 * ```
 */
export class Mutex {
  readonly #permits = new Permits(1, "a lock");
  /** The `withLock` that has the lock, if it was taken that way. */
  #holder: Held | undefined;

  /** Whether somebody holds the lock now. */
  get isLocked(): boolean {
    return this.#permits.available === 0;
  }

  /**
   * Runs `fn` in the caller's job with the lock, and unlocks however `fn` ends. Concurrent calls
   * from one job queue. A call from inside `fn` could never get the lock, so it rejects; a browser
   * can tell that only until `fn`'s first `await`.
   */
  withLock<T>(fn: () => T | PromiseLike<T>, options?: WaitOptions): Promise<T> {
    try {
      checkBody(fn, "fn");
      const job = callerOf(options);
      const held = { outer: this.#heldAround(job) };
      const section = (): T | PromiseLike<T> => {
        this.#holder = held;
        return runHolding(job, held, fn, undefined);
      };
      return this.#permits.guard(new LockSection(this, section), options);
    } catch (error) {
      return refuse(error);
    }
  }

  /**
   * Takes the lock, waiting for it if need be. Pair it with `unlock` in a `finally`. As in Kotlin it
   * does not ask who holds the lock, so a holder that calls it waits until it is cancelled.
   */
  lock(options?: WaitOptions): Promise<void> {
    return this.#permits.acquire(options);
  }

  /** Takes the lock if it is free, and returns whether it did. */
  tryLock(): boolean {
    return this.#permits.tryAcquire();
  }

  /** Passes the lock to the oldest waiter, or frees it. Throws if it is not locked. */
  unlock(): void {
    if (!this.isLocked) throw new TypeError("unlock was called on a Mutex that is not locked");
    this.#holder = undefined;
    this.#permits.release();
  }

  /** The sections that the caller is inside of. Throws if this lock's is among them. */
  #heldAround(job: JobNode | undefined): Held | undefined {
    const around = currentFrame()?.held ?? job?.frame.held;
    for (let held = around; held; held = held.outer) {
      if (held !== this.#holder) continue;
      throw new TypeError(
        "A Mutex is not reentrant: this call is nested in withLock of the same mutex, and would " +
          "deadlock. Take the lock once, in the outer function.",
      );
    }
    return around;
  }
}

printAs(Mutex, (mutex) => `Mutex [${mutex.isLocked ? "locked" : "free"}]`);
