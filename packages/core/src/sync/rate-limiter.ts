import { Ring } from "../channel/ring.js";
import {
  checkBody,
  checkCount,
  checkMilliseconds,
  checkOptions,
  misuse,
  type OptionTypes,
} from "../check/check.js";
import type { Clock } from "../clock/clock.js";
import { clockOf } from "../clock/real-clock.js";
import { excused } from "../errors/errors.js";
import { Queue, sizeOf } from "../host/list.js";
import { printAs } from "../host/print.js";
import { currentFrame, runHolding } from "../job/frame.js";
import type { JobNode } from "../job/job-node.js";
import type { WaitOptions } from "../job/job.js";
import { callerOf, currentJob, WAIT_OPTIONS } from "../tree/caller.js";
import { refuse, suspend, type Wait } from "../tree/suspend.js";

/** Options of a {@link RateLimiter}. */
export interface RateLimiterOptions {
  /** How many permits a span may hand out, from 1. */
  readonly permits: number;
  /** The span's length in milliseconds. */
  readonly per: number;
}

/** The option of a call that may cost more than one permit. */
export interface PermitOptions {
  /** How many permits the call takes, all at once: from 1, the default, up to the limit. */
  readonly permits?: number | undefined;
}

/** Permits that were handed out together, and when they come back. */
interface Grant {
  readonly count: number;
  readonly until: number;
}

const ACQUIRE_OPTIONS: OptionTypes = { ...WAIT_OPTIONS, permits: "" };

/**
 * Limits how often something is done: no span of `per` milliseconds hands out more than `permits`.
 * It is fair: a call for many permits is not overtaken by one for few. A cancelled waiter uses no
 * permit. It has a timer only while somebody waits.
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
  /** The permits that are out, oldest first. A token bucket would allow twice the rate across its refill. */
  readonly #grants = new Ring<Grant>();
  #out = 0;
  readonly #waits = new Queue<{ readonly wait: Wait<void>; readonly count: number }>();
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
        `RateLimiter [${limiter.#permits} per ${limiter.#per} ms, ${sizeOf(limiter.#waits)} waiting]`,
    );
  }

  /** Takes a permit, or `permits` of them, waiting if need be. There is nothing to release. */
  acquire(options?: WaitOptions & PermitOptions): Promise<void> {
    try {
      return this.#acquire(...this.#split(options));
    } catch (error) {
      return refuse(error);
    }
  }

  /** Takes the permits if they are free and nobody is waiting, and returns whether it did. */
  tryAcquire(options?: PermitOptions): boolean {
    checkOptions(options, { permits: "" });
    return this.#tryFor(currentJob(), this.#split(options)[0]);
  }

  /** Takes the permits, and then runs `fn` in the caller's job. */
  withPermit<T>(fn: () => T | PromiseLike<T>, options?: WaitOptions & PermitOptions): Promise<T> {
    try {
      checkBody(fn, "fn");
      const [count, waitOptions] = this.#split(options);
      const [job, held] = [callerOf(waitOptions), currentFrame()?.held];
      const run = (): T | PromiseLike<T> => runHolding(job, held, fn, undefined);
      return excused(this.#acquire(count, waitOptions).then(run));
    } catch (error) {
      return refuse(error);
    }
  }

  /** Checks a call's options, and gives its cost and the options of its wait. */
  #split(options: (WaitOptions & PermitOptions) | undefined): [number, WaitOptions | undefined] {
    if (options === undefined) return [1, undefined];
    checkOptions(options, ACQUIRE_OPTIONS);
    const { permits = 1, ...waitOptions } = options;
    checkCount("permits", permits, 1);
    if (permits > this.#permits)
      misuse("permits", `at most the limiter's ${this.#permits}`, permits, RangeError);
    return [permits, waitOptions];
  }

  #acquire(count: number, options: WaitOptions | undefined): Promise<void> {
    return suspend("a permit of a rate limiter", undefined, options, (wait) => {
      if (this.#tryFor(wait.job, count)) return wait.resume();
      const leave = this.#waits.push({ wait, count });
      if (!this.#cancelTimer) this.#arm();
      return () => {
        const wasFirst = this.#waits.first?.item.wait === wait;
        leave();
        if (wasFirst) this.#arm();
      };
    });
  }

  #tryFor(job: JobNode | undefined, count: number): boolean {
    return !this.#waits.first && this.#take(this.#nowOn(clockOf(job)), count);
  }

  #take(now: number, count: number): boolean {
    if (this.#permits === Infinity) return true;
    const grants = this.#grants;
    while (grants.size > 0 && grants.at(0).until <= now) this.#out -= grants.shift().count;
    if (this.#out + count > this.#permits) return false;
    grants.push({ count, until: now + this.#per });
    this.#out += count;
    return true;
  }

  /** When enough permits will be back for a call of `count`. */
  #freeAt(count: number): number {
    let until = -Infinity;
    for (let index = 0, out = this.#out; out + count > this.#permits; index++) {
      const grant = this.#grants.at(index);
      out -= grant.count;
      until = grant.until;
    }
    return until;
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
    const clock = clockOf(first.wait.job);
    const ms = Math.max(0, this.#freeAt(first.count) - this.#nowOn(clock));
    this.#cancelTimer = clock.schedule(ms, () => {
      const waits = this.#waits;
      while (waits.first && this.#take(this.#nowOn(clock), waits.first.item.count))
        waits.shift()?.wait.resume();
      this.#arm();
    });
  }
}
