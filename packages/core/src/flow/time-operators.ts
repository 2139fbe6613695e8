/** Operators that act on the time between elements. */
import { NONE, type ChannelNode } from "../channel/channel-node.js";
import { checkDuration, misuse } from "../job/check.js";
import { TimeoutError } from "../job/errors.js";
import { clockOf } from "../job/real-clock.js";
import { suspend } from "../job/suspend.js";
import type { ScopeNode } from "../scope/scope-node.js";
import { feeding, produceIn, scopedFlow } from "./channelled.js";
import type { Collect } from "./collector.js";

/** The channel's next element or its end, or `undefined` if neither comes within `ms`. */
function nextWithin<T>(
  channel: ChannelNode<T>,
  ms: number,
  scope: ScopeNode,
): Promise<IteratorResult<T> | undefined> {
  return suspend("an element", ms, { scope }, (wait) => {
    const leave = channel.addIterator(wait);
    if (!leave || ms === Infinity) return leave;
    const cancelTimer = clockOf(scope.job).schedule(ms, () => wait.resume(undefined));
    return () => {
      leave();
      cancelTimer();
    };
  });
}

function checkPeriod(ms: number): void {
  checkDuration("ms", ms);
  if (ms === 0) misuse("ms", "more than 0", ms, RangeError);
}

export function debounce<T>(upstream: Collect<T>, ms: number): Collect<T> {
  checkDuration("ms", ms);
  if (ms === 0) return upstream;
  return scopedFlow("debounce", async (sink, scope) => {
    const channel = produceIn(scope, feeding(upstream));
    for (let pending: T | typeof NONE = NONE; ;) {
      const next: IteratorResult<T> | undefined = await nextWithin(
        channel,
        pending === NONE ? Infinity : ms,
        scope,
      );
      if (pending !== NONE && next?.done !== false) await sink(pending, scope);
      if (next?.done) return;
      pending = next ? next.value : NONE;
    }
  });
}

export function sample<T>(upstream: Collect<T>, ms: number): Collect<T> {
  checkPeriod(ms);
  return scopedFlow("sample", async (sink, scope) => {
    const clock = clockOf(scope.job);
    let pending = NONE as T | typeof NONE;
    // The channel stays empty: it only tells of the end. An element then costs no timer or promise.
    const end = produceIn<never>(scope, (_, own) =>
      upstream((element) => void (pending = element), own),
    );
    for (let due = clock.now() + ms; !(await nextWithin(end, due - clock.now(), scope));) {
      const element = pending;
      pending = NONE;
      if (element !== NONE) await sink(element, scope);
      // Ticks that a slow collector has missed become one.
      due = Math.max(due + ms, clock.now());
    }
  });
}

export function timeout<T>(upstream: Collect<T>, ms: number): Collect<T> {
  checkPeriod(ms);
  return scopedFlow("timeout", async (sink, scope) => {
    const channel = produceIn(scope, feeding(upstream));
    for (;;) {
      const next = await nextWithin(channel, ms, scope);
      if (!next) throw new TimeoutError(`The flow gave no element for ${ms} ms`);
      if (next.done) return;
      await sink(next.value, scope);
    }
  });
}
