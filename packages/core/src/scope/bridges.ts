import { callerOf } from "../job/caller.js";
import { checkFunction, misuse } from "../job/check.js";
import { isThenable, RESOLVED } from "../job/host.js";
import type { WaitOptions } from "../job/job.js";
import { Queue } from "../job/list.js";
import { suspend, Wait } from "../job/suspend.js";

/**
 * Throws the cancellation if the current job is cancelled. Call it in long loops that never wait.
 * With no current job it does nothing.
 */
export function ensureActive(options?: WaitOptions): void {
  callerOf(options)?.throwIfCancelled();
}

/**
 * Waits until the job is cancelled, then throws the cancellation. With no job, signal or timeout nothing
 * could end it, so it throws a `TypeError`.
 */
export function awaitCancellation(options?: WaitOptions): Promise<never> {
  return suspend<never>("cancellation", undefined, options, (wait) => {
    if (wait.job || options?.signal || options?.timeout !== undefined) return;
    throw new TypeError("awaitCancellation found no job: call it in a scope, or pass { scope }");
  });
}

/**
 * Turns a callback API into a cancellable wait. `setUp` may return a cleanup, which runs once
 * however the wait ends. In a job that is already cancelled, `setUp` is not called.
 *
 * @example
 * ```ts
 * const message = await suspendCancellable<string>((resolve) => {
 *   emitter.on("message", resolve);
 *   return () => emitter.off("message", resolve);
 * });
 * ```
 */
export function suspendCancellable<T = void>(
  setUp: (resolve: (value: T) => void, reject: (error: unknown) => void) => (() => void) | void,
  options?: WaitOptions,
): Promise<T> {
  return suspend<T>("callback", setUp, options, (wait) => {
    checkFunction("setUp", setUp);
    if (wait.job?.cancellation) return undefined;
    const cleanup: unknown = setUp(wait.resume.bind(wait), wait.fail.bind(wait));
    if (cleanup instanceof Promise) {
      misuse(
        "the result of setUp",
        "a cleanup function or nothing (setUp cannot be async)",
        cleanup,
      );
    }
    return typeof cleanup === "function" ? (cleanup as () => void) : undefined;
  });
}

/** A wait for a foreign promise, which may be shared: a cancellation from there stays a stray. */
class PromiseWait<T> extends Wait<T> {
  isFromPromise = false;

  /** A promise that has settled already says so a microtask later. */
  protected override timeOutAfter(ms: number): void {
    if (ms > 0) super.timeOutAfter(ms);
    else void RESOLVED.then(() => super.timeOutAfter(ms));
  }

  protected override handOverError(): void {
    if (!this.isFromPromise) super.handOverError();
  }
}

// A promise keeps its reactions until it settles, so each gets one, however many waits come and go.
const waitsOn = /* @__PURE__ */ new WeakMap<object, Queue<PromiseWait<unknown>>>();

function subscribe(promise: PromiseLike<unknown>): Queue<PromiseWait<unknown>> {
  const waits = new Queue<PromiseWait<unknown>>();
  const settleWith =
    (hasFailed: boolean) =>
    (result: unknown): void => {
      waitsOn.delete(promise);
      for (let wait; (wait = waits.shift());) {
        wait.isFromPromise = true;
        wait.settle(hasFailed, result);
      }
    };
  waitsOn.set(promise, waits);
  Promise.resolve(promise).then(settleWith(false), settleWith(true));
  return waits;
}

/**
 * Waits for a foreign promise, and stops waiting when the job is cancelled. The work behind the
 * promise goes on and its result is dropped, so prefer passing `scope.signal` where that is taken.
 */
export function cancellable<T>(promise: PromiseLike<T>, options?: WaitOptions): Promise<T> {
  // Before the wait, so that a later rejection is handled even if the signal has already aborted.
  const waits = isThenable(promise) ? (waitsOn.get(promise) ?? subscribe(promise)) : undefined;
  return suspend<T>(
    "promise",
    undefined,
    options,
    (wait) =>
      waits ? waits.push(wait as PromiseWait<T>) : misuse("promise", "a promise", promise),
    PromiseWait<T>,
  );
}
