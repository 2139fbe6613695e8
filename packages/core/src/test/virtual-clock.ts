import { checkFunction, checkMilliseconds } from "../check/check.js";
import type { Clock } from "../clock/clock.js";
import { noop } from "../host/promises.js";
import { nextTurn } from "../host/timers.js";

interface Timer {
  readonly due: number;
  /** Breaks ties: timers of one instant fire in the order in which they were set. */
  readonly order: number;
  readonly callback: () => void;
  /** Its place in the heap, or -1 once it has left. */
  index: number;
}

function isBefore(a: Timer, b: Timer): boolean {
  return a.due === b.due ? a.order < b.order : a.due < b.due;
}

/** Added to the order of a timer that is to fire after all the others of its instant. */
const LAST = 2 ** 50;

/**
 * Fires one timer per turn of the event loop. Between two turns the microtask queue runs dry, which
 * is how it knows that nothing else is ready.
 */
export class VirtualClock implements Clock {
  /** How many timers have fired. */
  fired = 0;
  readonly #heap: Timer[] = [];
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
    this.#place(timer, this.#heap.length);
    this.#requestTurn();
    return () => this.#remove(timer);
  }

  #requestTurn(): void {
    if (this.#isTurnPending) return;
    this.#isTurnPending = true;
    nextTurn(() => {
      this.#isTurnPending = false;
      const timer = this.#heap[0];
      if (!timer || this.#isStopped) return;
      this.#remove(timer);
      this.#now = timer.due;
      this.fired++;
      this.#requestTurn();
      timer.callback();
    });
  }

  #remove(timer: Timer): void {
    if (timer.index < 0) return;
    const last = this.#heap.pop() as Timer;
    if (last !== timer) this.#place(last, timer.index);
    timer.index = -1;
  }

  /** Puts `timer` into the heap, moving the gap at `index` up or down to where it belongs. */
  #place(timer: Timer, index: number): void {
    const heap = this.#heap;
    for (;;) {
      const [parent, left, right] = [
        heap[(index - 1) >> 1],
        heap[2 * index + 1],
        heap[2 * index + 2],
      ];
      const child = left && right && isBefore(right, left) ? right : left;
      const other =
        parent && isBefore(timer, parent)
          ? parent
          : child && isBefore(child, timer)
            ? child
            : undefined;
      if (!other) break;
      heap[index] = other;
      [index, other.index] = [other.index, index];
    }
    heap[(timer.index = index)] = timer;
  }
}
