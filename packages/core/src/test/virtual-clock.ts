import { checkFunction, checkMilliseconds } from "../check/check.js";
import type { Clock } from "../clock/clock.js";
import { noop } from "../host/promises.js";
import { nextTurn } from "../host/timers.js";
import { TimerHeap } from "./timer-heap.js";

/** Added to the order of a timer that is to fire after all the others of its instant. */
const LAST = 2 ** 50;

/**
 * Fires one timer per turn of the event loop. Between two turns the microtask queue runs dry, which
 * is how it knows that nothing else is ready.
 */
export class VirtualClock implements Clock {
  /** How many timers have fired. */
  fired = 0;
  readonly #timers = new TimerHeap();
  #now = 0;
  #scheduled = 0;
  #isTurnPending = false;
  #isStopped = false;

  now(): number {
    return this.#now;
  }

  schedule(ms: number, callback: () => void): () => void {
    checkMilliseconds("ms", ms);
    checkFunction("callback", callback);
    return this.#add(ms, callback, 0);
  }

  /** Calls back after everything else that is due by then has run. */
  scheduleLast(ms: number, callback: () => void): () => void {
    return this.#add(ms, callback, LAST);
  }

  stop(): void {
    this.#isStopped = true;
  }

  #add(ms: number, callback: () => void, rank: number): () => void {
    if (ms === Infinity) return noop;
    const due = this.#now + Math.max(0, ms);
    const timer = { due, order: rank + this.#scheduled++, callback, index: -1 };
    this.#timers.add(timer);
    this.#requestTurn();
    return () => this.#timers.remove(timer);
  }

  #requestTurn(): void {
    if (this.#isTurnPending) return;
    this.#isTurnPending = true;
    nextTurn(() => {
      this.#isTurnPending = false;
      const timer = this.#timers.first;
      if (!timer || this.#isStopped) return;
      this.#timers.remove(timer);
      this.#now = timer.due;
      this.fired++;
      this.#requestTurn();
      timer.callback();
    });
  }
}
