import { misuse, type OptionTypes } from "../check/check.js";
import { captureStores } from "../host/context.js";
import { Queue } from "../host/list.js";
import { isThenable, RESOLVED } from "../host/promises.js";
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

/** What is known of one foreign promise. */
interface Subscription {
  /** The foreign one, adopted: its `then` may start work, so that is called once. */
  readonly promise: Promise<unknown>;
  readonly waits: Queue<PromiseWait<unknown>>;
  /** Whether any wait has had an `onDiscard`. Only then is the value's fate recorded, which is not cheap. */
  isOwned: boolean;
  /** Of the first wait that had an `onDiscard`, and ended without the value. */
  discard: ((value: unknown) => void) | undefined;
}

// A promise keeps its reactions until it settles, so each gets one, however many waits come and go.
const subscriptions = /* @__PURE__ */ new WeakMap<object, Subscription>();

/** Who has had a promise's value. It is not kept for other thenables, whose next `then` may make another. */
const fates = /* @__PURE__ */ new WeakMap<object, "taken" | "discarded">();

function subscribe(foreign: PromiseLike<unknown>): Subscription {
  const subscription: Subscription = {
    promise: Promise.resolve(foreign),
    waits: new Queue(),
    isOwned: false,
    discard: undefined,
  };
  const settleWith =
    (hasFailed: boolean) =>
    (result: unknown): void => {
      subscriptions.delete(foreign);
      const isTaken = !!subscription.waits.first;
      for (let wait; (wait = subscription.waits.shift());) {
        wait.isFromPromise = true;
        wait.settle(hasFailed, result);
      }
      const { isOwned, discard, promise } = subscription;
      if (hasFailed || !isOwned || fates.has(promise)) return;
      fates.set(promise, isTaken ? "taken" : "discarded");
      if (!isTaken) discard?.(result);
    };
  subscriptions.set(foreign, subscription);
  subscription.promise.then(settleWith(false), settleWith(true));
  return subscription;
}

/**
 * Waits for a foreign promise, and stops waiting when the job is cancelled. The work behind the
 * promise goes on, so prefer `interruptible` where it can be stopped. A value that arrives when no wait
 * for it is left is dropped, or given to `onDiscard`, once. From then on a wait with an `onDiscard`
 * rejects, and does not give what has been closed.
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
  const discard = onDiscard && lateDiscarder(onDiscard as OnDiscard<unknown>, options);
  if (discard) subscription.isOwned = true;
  let hasBegun = false as boolean;
  const setUp = (wait: Wait<T>): Teardown | undefined => {
    hasBegun = true;
    if (discard && fates.get(promise) === "discarded") {
      wait.job?.throwIfCancelled();
      throw new Error("The value came while nothing waited for it, and went to onDiscard");
    }
    const leave = subscription.waits.push(wait as PromiseWait<T>);
    return () => {
      leave();
      if (wait.hasFailed) subscription.discard ??= discard;
    };
  };
  const result = suspend("promise", undefined, options && waitOptions, setUp, PromiseWait<T>);
  if (!hasBegun) subscription.discard ??= discard;
  return result;
}

/** The caller may be long gone by then, so `onDiscard` runs in a root with the caller's `onError`. */
function lateDiscarder(
  onDiscard: OnDiscard<unknown>,
  options: WaitOptions | undefined,
): (value: unknown) => void {
  const caller = ownJob(options?.scope?.job) ?? currentJob();
  const [onError, stores] = [caller?.inherited.onError, captureStores()];
  return (value) =>
    stores(() => {
      const job = createJob(BodyNode, undefined, 0, () => onDiscard(value), {
        name: "onDiscard",
        onError,
      });
      borrowClock(job, caller);
      job.runBody();
    });
}
