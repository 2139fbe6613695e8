/** Operators that act on the time between elements. */
import {
  checkCount,
  checkDuration,
  checkMilliseconds,
  checkOptions,
  misuse,
} from "../../check/check.js";
import { clockOf } from "../../clock/real-clock.js";
import { TimeoutError } from "../../errors/errors.js";
import type { ScopeNode } from "../../scope/scope-node.js";
import { delay } from "../../time/delay.js";
import { suspend } from "../../tree/suspend.js";
import { decidedOnArrival, feed, feeding, launchSource, scopedFlow } from "../base/channelled.js";
import { after, callback, type Collect, type Sink } from "../base/collector.js";
import type { OnElement, ThrottleOptions } from "../base/flow.js";
import { markDropped, Parcel } from "../base/parcel.js";
import { Relay } from "../base/relay.js";
import { emptied } from "./running.js";

/** One timer on the clock of a scope, which ends with that. */
class Alarm {
  readonly #scope: ScopeNode;
  readonly #ring: () => void;
  #cancel: (() => void) | undefined;

  constructor(scope: ScopeNode, ring: () => void) {
    this.#scope = scope;
    this.#ring = () => void (scope.job.cancellation ?? ring());
    scope.job.link(() => this.stop());
  }

  now(): number {
    return clockOf(this.#scope.job).now();
  }

  /** For a time that has passed it still lets the elements in first that are ready now. */
  set(time: number): undefined {
    this.stop();
    if (time < Infinity)
      this.#cancel = clockOf(this.#scope.job).schedule(Math.max(0, time - this.now()), this.#ring);
    return undefined;
  }

  stop(): void {
    this.#cancel?.();
    this.#cancel = undefined;
  }
}

/** The place of the newest element, which a newer one takes. It is emptied when its scope ends. */
class Newest<T> {
  #parcel: Parcel<T> | undefined;

  constructor(scope: ScopeNode) {
    scope.job.link(() => this.take()?.drop());
  }

  get isEmpty(): boolean {
    return !this.#parcel;
  }

  put(element: T, own: ScopeNode): undefined {
    this.take()?.drop();
    this.#parcel = Parcel.keep(element, own);
    return undefined;
  }

  take(): Parcel<T> | undefined {
    const parcel = this.#parcel;
    this.#parcel = undefined;
    return parcel;
  }
}

export function debounce<T>(upstream: Collect<T>, ms: number | OnElement<T, number>): Collect<T> {
  if (typeof ms !== "function") checkDuration("ms", ms);
  if (ms === 0) return upstream;
  const selector = typeof ms === "function" ? callback("selector", ms) : () => ms;
  return decidedOnArrival("debounce", async (relay, scope) => {
    const [newest, alarm] = [new Newest<T>(scope), new Alarm(scope, flush)];
    function flush(): void {
      const parcel = newest.take();
      if (parcel) relay.push(parcel);
    }
    await upstream((element, own) => {
      own.job.throwIfCancelled();
      const leeway = relay.leewayIn(own, true);
      alarm.stop();
      newest.put(element, own);
      return after(selector(element, own), (quiet) => {
        checkDuration("the result of selector", quiet);
        if (quiet === 0) return (flush(), relay.whenTaken(leeway, own));
        const due = alarm.now() + quiet;
        return after(relay.whenFree(leeway, own), () => alarm.set(due));
      });
    }, scope);
    flush();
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
  return decidedOnArrival("throttle", async (relay, scope) => {
    const [last, alarm] = [new Newest<T>(scope), new Alarm(scope, endWindow)];
    let windowEnd = -Infinity;
    function endWindow(): void {
      const parcel = last.take();
      alarm.stop();
      if (!parcel) return;
      windowEnd = alarm.now() + ms;
      relay.push(parcel);
    }
    await upstream((element, own) => {
      own.job.throwIfCancelled();
      const leeway = relay.leewayIn(own, true);
      if (alarm.now() >= windowEnd) endWindow();
      const isOpening = alarm.now() >= windowEnd;
      if (isOpening) windowEnd = alarm.now() + ms;
      if (isOpening && leading) relay.push(Parcel.keep(element, own));
      else if (!trailing) return markDropped(own);
      else {
        if (last.isEmpty) alarm.set(windowEnd);
        last.put(element, own);
        if (isOpening) return relay.whenFree(leeway, own);
      }
      return relay.whenTaken(leeway, own);
    }, scope);
    alarm.stop();
    if (!last.isEmpty) await delay(windowEnd - alarm.now(), { scope });
    endWindow();
  });
}

/** With this many chunks waiting, the next one waits until it is full: small ones would pile up for ever. */
const MOST_WAITING = 16;

/** Like `chunked`, but a chunk also ends `maxDelay` after its first element. */
export function chunkedWithin<T>(
  upstream: Collect<T>,
  size: number,
  maxDelay: number,
): Collect<T[]> {
  checkCount("size", size, 1);
  checkDuration("maxDelay", maxDelay);
  return decidedOnArrival("chunked", async (relay, scope) => {
    const chunk: Parcel<T>[] = [];
    const alarm = new Alarm(scope, () =>
      relay.extra < MOST_WAITING ? flush() : alarm.set(alarm.now() + (maxDelay || 1)),
    );
    let [due, isBehind] = [Infinity, false];
    function flush(): void {
      alarm.stop();
      if (chunk.length > 0) relay.push(emptied(chunk));
    }
    /** A source that is held up past the delay time after time would otherwise give chunks of one. */
    function startTimer(): undefined {
      const wasBehind = isBehind;
      isBehind = alarm.now() > due;
      if (isBehind && wasBehind) due = alarm.now() + maxDelay;
      return alarm.set(due);
    }
    scope.job.link(() => emptied(chunk).drop());
    await upstream((element, own) => {
      own.job.throwIfCancelled();
      const leeway = relay.leewayIn(own);
      const chunks = leeway === Infinity ? leeway : Math.ceil(leeway / size);
      const length = chunk.push(Parcel.keep(element, own));
      if (length === 1) due = alarm.now() + maxDelay;
      // An upstream that never pauses gives the timer no turn, so the clock is asked too.
      if (length >= size || (alarm.now() > due && relay.extra < MOST_WAITING))
        return (flush(), relay.whenTaken(chunks, own));
      return length === 1 ? after(relay.whenFree(chunks, own), startTimer) : undefined;
    }, scope);
    flush();
  });
}

export function sample<T>(upstream: Collect<T>, ms: number): Collect<T> {
  checkDuration("ms", ms);
  if (ms === 0) misuse("ms", "more than 0", ms, RangeError);
  return scopedFlow("sample", async (sink, scope) => {
    const [clock, newest] = [clockOf(scope.job), new Newest<T>(scope)];
    let [arrivedAt, endedAt] = [0, Infinity];
    const keep: Sink<T> = (element, own) => {
      arrivedAt = clock.now();
      return newest.put(element, own);
    };
    const source = launchSource(scope, (own) => upstream(keep, own), { name: "upstream" });
    source.link(() => (endedAt = clock.now()));
    const isTick = (due: number): Promise<boolean> =>
      suspend("an element", ms, { scope }, (wait) => {
        const stops = [source.listen(() => wait.resume(false))];
        if (due < Infinity) stops.push(clock.schedule(due - clock.now(), () => wait.resume(true)));
        return () => stops.forEach((stop) => stop());
      });
    let tick = clock.now();
    // Ticks that a slow collector has missed become one.
    for (let due = tick + ms; await isTick(due); due = Math.max(due + ms, clock.now())) {
      tick = due;
      await newest.take()?.handTo(sink, scope);
    }
    // That also goes for one which came after the last element, and before the end.
    const firstMissed = tick + ms * (Math.floor(Math.max(0, arrivedAt - tick) / ms) + 1);
    if (firstMissed < endedAt) await newest.take()?.handTo(sink, scope);
  });
}

export function timeout<T>(upstream: Collect<T>, ms: number): Collect<T> {
  checkMilliseconds("ms", ms);
  const timedOut = (): Error => new TimeoutError(`The flow gave no element for ${ms} ms`);
  if (ms <= 0) return () => Promise.reject(timedOut());
  return scopedFlow("timeout", (sink, scope) => {
    const relay = new Relay<T>();
    const alarm = new Alarm(scope, () => relay.isReady("send") && relay.close(timedOut()));
    const restart = (): undefined => alarm.set(alarm.now() + ms);
    const draining = relay.drainInto((element) => {
      alarm.stop();
      return after(sink(element, scope), restart);
    }, scope);
    restart();
    feed(relay, feeding(upstream), scope);
    return draining;
  });
}
