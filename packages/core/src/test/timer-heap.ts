import type { Origin } from "./events.js";

export interface Timer {
  readonly ms: number;
  readonly origin: Origin;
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

/** Timers, with the next one first. */
export class TimerHeap {
  readonly #heap: Timer[] = [];

  get first(): Timer | undefined {
    return this.#heap[0];
  }

  add(timer: Timer): void {
    this.#place(timer, this.#heap.length);
  }

  remove(timer: Timer): void {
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
