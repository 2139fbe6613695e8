import { Ring } from "../channel/ring.js";
import { checkBody, checkCount, checkMilliseconds, checkOptions, misuse } from "../check/check.js";
import type { Clock } from "../clock/clock.js";
import { clockOf } from "../clock/real-clock.js";
import { excused } from "../errors/errors.js";
import { Queue } from "../host/list.js";
import { printAs } from "../host/print.js";
import { currentFrame, runHolding } from "../job/frame.js";
import type { JobNode } from "../job/job-node.js";
import type { WaitOptions } from "../job/job.js";
import { callerOf, currentJob } from "../tree/caller.js";
import { refuse, suspend, type Wait } from "../tree/suspend.js";

/** Options of a {@link RateLimiter}. */
export interface RateLimiterOptions {
  /** How many permits a span may hand out, from 1. */
  readonly permits: number;
  /** The span's length in milliseconds. */
  readonly per: number;
}

/**
 * Limits how often something is done: no span of `per` milliseconds hands out more than `permits`.
 * It is fair, and a cancelled waiter uses no permit. It has a timer only while somebody waits.
 *
 * @example
 * ```ts
 * const limiter = new RateLimiter({ permits: 10, per: 1000 });
 * const response = await limiter.withPermit(() => fetch(url));
 * ```
 */
export class RateLimiter {
  readonly #permits: number;
  readonly #per: number;
  /** When each permit that is out comes back. A token bucket would allow twice the rate across its refill. */
  readonly #returns = new Ring<number>();
  readonly #waits = new Queue<Wait<void>>();
  #clock: Clock | undefined;
  /** Added to the clock, so that the time goes on from where it was when a caller brings another. */
  #offset = 0;
  #cancelTimer: (() => void) | undefined;

  /** Both options are required. */
  constructor(options: RateLimiterOptions) {
    if (Object(options) !== options) misuse("options", "an object with permits and per", options);
    checkOptions(options, { permits: "", per: "" });
    const { permits, per } = options;
    checkCount("permits", permits, 1);
    checkMilliseconds("per", per);
    if (!(per > 0 && per < Infinity))
      misuse("per", "a finite number of milliseconds above 0", per, RangeError);
    this.#permits = permits;
    this.#per = per;
  }

  static {
    printAs(
      this,
      (limiter) =>
        `RateLimiter [${limiter.#permits} per ${limiter.#per} ms, ${limiter.#waits.size} waiting]`,
    );
  }

  /** Takes a permit, waiting for one if need be. There is nothing to release. */
  acquire(options?: WaitOptions): Promise<void> {
    return suspend("a permit of a rate limiter", undefined, options, (wait) => {
      if (this.#tryFor(wait.job)) return wait.resume();
      const leave = this.#waits.push(wait);
      if (!this.#cancelTimer) this.#arm();
      return () => {
        const wasFirst = this.#waits.first?.item === wait;
        leave();
        if (wasFirst) this.#arm();
      };
    });
  }

  /** Takes a permit if one is free and nobody is waiting, and returns whether it did. */
  tryAcquire(): boolean {
    return this.#tryFor(currentJob());
  }

  /** Takes a permit, and then runs `fn` in the caller's job. */
  withPermit<T>(fn: () => T | PromiseLike<T>, options?: WaitOptions): Promise<T> {
    try {
      checkBody(fn, "fn");
      const [job, held] = [callerOf(options), currentFrame()?.held];
      return excused(this.acquire(options).then(() => runHolding(job, held, fn, undefined)));
    } catch (error) {
      return refuse(error);
    }
  }

  #tryFor(job: JobNode | undefined): boolean {
    return !this.#waits.first && this.#take(this.#nowOn(clockOf(job)));
  }

  #take(now: number): boolean {
    const returns = this.#returns;
    while (returns.size > 0 && returns.at(0) <= now) returns.shift();
    if (returns.size >= this.#permits) return false;
    returns.push(now + this.#per);
    return true;
  }

  #nowOn(clock: Clock): number {
    if (this.#clock && this.#clock !== clock) this.#offset += this.#clock.now() - clock.now();
    this.#clock = clock;
    return clock.now() + this.#offset;
  }

  /** Sets the timer for the oldest waiter, on its clock. */
  #arm(): void {
    this.#cancelTimer?.();
    this.#cancelTimer = undefined;
    const first = this.#waits.first?.item;
    if (!first) return;
    const clock = clockOf(first.job);
    this.#cancelTimer = clock.schedule(this.#returns.at(0) - this.#nowOn(clock), () => {
      while (this.#waits.first && this.#take(this.#nowOn(clock))) this.#waits.shift()?.resume();
      this.#arm();
    });
  }
}
