/** Operators that act on the time between elements. */
import { NONE, type ChannelNode } from "../../channel/channel-node.js";
import {
  checkCount,
  checkDuration,
  checkMilliseconds,
  checkOptions,
  misuse,
} from "../../check/check.js";
import { clockOf } from "../../clock/real-clock.js";
import { TimeoutError } from "../../errors/errors.js";
import { isThenable } from "../../host/promises.js";
import type { ScopeNode } from "../../scope/scope-node.js";
import { delay } from "../../time/delay.js";
import { suspend } from "../../tree/suspend.js";
import { feeding, produceIn, scopedFlow } from "../base/channelled.js";
import { callback, type Collect, type Pending } from "../base/collector.js";
import type { OnElement, ThrottleOptions } from "../base/flow.js";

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

export function debounce<T>(upstream: Collect<T>, ms: number | OnElement<T, number>): Collect<T> {
  if (typeof ms !== "function") checkDuration("ms", ms);
  if (ms === 0) return upstream;
  const selector = typeof ms === "function" ? callback("selector", ms) : () => ms;
  return scopedFlow("debounce", async (sink, scope) => {
    const channel = produceIn(scope, feeding(upstream));
    for (let next = await nextWithin(channel, Infinity, scope); next?.done === false;) {
      const element = next.value;
      const result = selector(element, scope);
      const quiet = isThenable(result) ? await result : result;
      checkDuration("the result of selector", quiet);
      next = quiet === 0 ? undefined : await nextWithin(channel, quiet, scope);
      if (next?.done !== false) await sink(element, scope);
      next ??= await nextWithin(channel, Infinity, scope);
    }
  });
}

export function throttle<T>(
  upstream: Collect<T>,
  ms: number,
  options?: ThrottleOptions,
): Collect<T> {
  checkDuration("ms", ms);
  checkOptions(options, { leading: "boolean", trailing: "boolean" });
  const { leading = true, trailing = false } = options ?? {};
  return scopedFlow("throttle", async (sink, scope) => {
    const [channel, clock] = [produceIn(scope, feeding(upstream)), clockOf(scope.job)];
    let pending = NONE as T | typeof NONE;
    let windowEnd = -Infinity;
    const send = (element: T): Pending => {
      pending = NONE;
      windowEnd = clock.now() + ms;
      return sink(element, scope);
    };
    for (;;) {
      const next = await nextWithin(
        channel,
        pending === NONE ? Infinity : windowEnd - clock.now(),
        scope,
      );
      if (pending !== NONE && next?.done) await delay(windowEnd - clock.now(), { scope });
      if (pending !== NONE && (next?.done !== false || clock.now() >= windowEnd))
        await send(pending);
      if (!next) continue;
      if (next.done) return;
      const isOpen = clock.now() >= windowEnd;
      if (isOpen && leading) await send(next.value);
      else if (trailing) pending = next.value;
      if (isOpen && !leading) windowEnd = clock.now() + ms;
    }
  });
}

/** Like `chunked`, but a chunk also ends `maxDelay` after its first element. */
export function chunkedWithin<T>(
  upstream: Collect<T>,
  size: number,
  maxDelay: number,
): Collect<T[]> {
  checkCount("size", size, 1);
  checkDuration("maxDelay", maxDelay);
  return scopedFlow("chunked", async (sink, scope) => {
    const [channel, clock] = [produceIn(scope, feeding(upstream)), clockOf(scope.job)];
    const chunk: T[] = [];
    for (let due = Infinity; ;) {
      const next = await nextWithin(
        channel,
        chunk.length > 0 ? due - clock.now() : Infinity,
        scope,
      );
      if (next?.done === false && chunk.push(next.value) === 1) due = clock.now() + maxDelay;
      // An upstream that never pauses gives the timer no turn, so the clock is asked too.
      const isOver = next?.done !== false || chunk.length >= size || clock.now() > due;
      if (isOver && chunk.length > 0) await sink(chunk.splice(0), scope);
      if (next?.done) return;
    }
  });
}

export function sample<T>(upstream: Collect<T>, ms: number): Collect<T> {
  checkDuration("ms", ms);
  if (ms === 0) misuse("ms", "more than 0", ms, RangeError);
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
  checkMilliseconds("ms", ms);
  const timedOut = (): Error => new TimeoutError(`The flow gave no element for ${ms} ms`);
  if (ms <= 0) return () => Promise.reject(timedOut());
  return scopedFlow("timeout", async (sink, scope) => {
    const channel = produceIn(scope, feeding(upstream));
    for (;;) {
      const next = await nextWithin(channel, ms, scope);
      if (!next) throw timedOut();
      if (next.done) return;
      await sink(next.value, scope);
    }
  });
}
