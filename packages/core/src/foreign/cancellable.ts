import { misuse, type OptionTypes } from "../check/check.js";
import { captureStores } from "../host/context.js";
import { Queue } from "../host/list.js";
import { isThenable, noop, RESOLVED } from "../host/promises.js";
import type { WaitOptions } from "../job/job.js";
import { borrowClock, createJob } from "../scope/scope-node.js";
import type { DiscardOptions, OnDiscard } from "../scope/scope.js";
import { BodyNode } from "../tree/body-node.js";
import { checkWaitOptions, currentJob, WAIT_OPTIONS } from "../tree/caller.js";
import { ownJob } from "../tree/mirror.js";
import { refuse, suspend, Wait, type Teardown } from "../tree/suspend.js";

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

const CANCELLABLE_OPTIONS: OptionTypes = { ...WAIT_OPTIONS, onDiscard: "function" };

interface Subscription {
  /** The foreign one, adopted: its `then` may start work, so that is called once. */
  readonly promise: Promise<unknown>;
  readonly waits: Queue<PromiseWait<unknown>>;
}

// A promise keeps its reactions until it settles, so each gets one, however many waits come and go.
const subscriptions = /* @__PURE__ */ new WeakMap<object, Subscription>();

function subscribe(foreign: PromiseLike<unknown>): Subscription {
  const subscription: Subscription = { promise: Promise.resolve(foreign), waits: new Queue() };
  const settleWith =
    (hasFailed: boolean) =>
    (result: unknown): void => {
      subscriptions.delete(foreign);
      for (let wait; (wait = subscription.waits.shift());) {
        wait.isFromPromise = true;
        wait.settle(hasFailed, result);
      }
    };
  subscriptions.set(foreign, subscription);
  subscription.promise.then(settleWith(false), settleWith(true));
  return subscription;
}

/**
 * Waits for a foreign promise, and stops waiting when the job is cancelled. The work behind the
 * promise goes on, so prefer passing `scope.signal` where that is taken. A value that arrives after
 * the wait has ended is dropped, or given to `onDiscard`.
 */
export function cancellable<T>(
  promise: PromiseLike<T>,
  options?: WaitOptions & DiscardOptions<T>,
): Promise<T> {
  // Before the wait, so that a later rejection is handled even if the signal has already aborted.
  const subscription = isThenable(promise)
    ? (subscriptions.get(promise) ?? subscribe(promise))
    : undefined;
  const { onDiscard, ...waitOptions } = options ?? {};
  try {
    checkWaitOptions(options, CANCELLABLE_OPTIONS);
    if (!subscription) misuse("promise", "a promise", promise);
  } catch (error) {
    return refuse(error);
  }
  const discard =
    onDiscard && lateDiscarder(subscription.promise as Promise<T>, onDiscard, options);
  let hasBegun = false as boolean;
  const setUp = (wait: Wait<T>): Teardown => {
    hasBegun = true;
    const leave = subscription.waits.push(wait as PromiseWait<T>);
    return () => {
      leave();
      if (wait.hasFailed) discard?.();
    };
  };
  const result = suspend("promise", undefined, options && waitOptions, setUp, PromiseWait<T>);
  if (!hasBegun) discard?.();
  return result;
}

/** The caller may be long gone by then, so `onDiscard` runs in a root with the caller's `onError`. */
function lateDiscarder<T>(
  promise: Promise<T>,
  onDiscard: OnDiscard<T>,
  options: WaitOptions | undefined,
): () => void {
  const caller = ownJob(options?.scope?.job) ?? currentJob();
  const [onError, stores] = [caller?.inherited.onError, captureStores()];
  const discard = (value: T): void => {
    const job = createJob(BodyNode, undefined, 0, () => onDiscard(value), {
      name: "onDiscard",
      onError,
    });
    borrowClock(job, caller);
    job.runBody();
  };
  return () => void promise.then((value) => stores(() => discard(value)), noop);
}
