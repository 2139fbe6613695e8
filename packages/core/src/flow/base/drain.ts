import { NONE, type Party } from "../../channel/channel-node.js";
import { captureStores } from "../../host/context.js";
import type { ScopeNode } from "../../scope/scope-node.js";
import { suspend, type Teardown, type Wait } from "../../tree/suspend.js";
import { deliverNow } from "./arrival.js";
import type { Pending } from "./collector.js";

/** What elements are sent to, and wait in: a channel, or a hot flow for one collector. */
export interface Feed<T> {
  poll(): T | typeof NONE;
  /** Tells `party` once of the next element, or of the end. */
  addReceiver(party: Party<T>): Teardown | undefined;
  readonly isClosedForSend?: boolean;
  /** As in Kotlin, an operator's own buffer is emptied even in a cancelled job, until the collector refuses. */
  readonly isInner?: boolean;
}

/** The feed of a hot flow. `watch` calls back, until its result is called, whenever there may be an element. */
export function feedOf<T>(
  poll: () => T | typeof NONE,
  watch: (listener: () => void) => () => unknown,
): Feed<T> {
  function addReceiver(party: Party<T>): Teardown {
    // It stops first, because `poll` may let in another element.
    const look = (): void => {
      stop();
      const item = poll();
      if (item === NONE) stop = watch(look);
      else party.resume(item);
    };
    let stop = watch(look);
    return () => void stop();
  }
  return { poll, addReceiver };
}

/**
 * Hands the feed's elements to `step`, one at a time, until it ends. An element that finds it waiting is
 * handled on a microtask, or within the call that sends it if `isPrompt` says so then.
 */
export async function drain<T>(
  feed: Feed<T>,
  step: (item: T) => Pending,
  scope: ScopeNode,
  isPrompt?: () => boolean,
): Promise<void> {
  const [{ job }, options, stores] = [scope, { scope }, isPrompt && captureStores()];
  let taken = NONE as T | typeof NONE;
  let pending: Pending;
  let isOver = false as boolean;

  function listen(wait: Wait<void>): Teardown {
    function handleAll(first: T): void {
      try {
        for (let item: T | typeof NONE = first; item !== NONE; item = feed.poll()) {
          pending = step(item);
          if (pending !== undefined || wait.isSettled) return wait.resume();
        }
        leave = feed.addReceiver(party);
      } catch (error) {
        pending = Promise.reject(error);
        wait.resume();
      }
    }
    const party: Party<T> = {
      resume(item) {
        if (stores && isPrompt?.()) return deliverNow(scope, stores, handleAll, item);
        taken = item;
        wait.resume();
      },
      fail: (error) => wait.fail(error),
      end() {
        isOver = true;
        wait.resume();
      },
    };
    let leave = feed.addReceiver(party);
    return () => leave?.();
  }

  while (!isOver) {
    if (taken === NONE && !feed.isInner) job.throwIfCancelled();
    // Fast path: an element that is there needs no wait.
    const item = taken === NONE ? feed.poll() : taken;
    taken = NONE;
    pending = undefined;
    try {
      if (item === NONE) await suspend("receive", undefined, options, listen);
      else pending = step(item);
    } finally {
      // Also after a cancellation: the collector's work on an element ends before the flow does.
      if (pending !== undefined) await pending;
    }
  }
}
