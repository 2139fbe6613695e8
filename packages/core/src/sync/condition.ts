import { Queue } from "../host/list.js";
import { printAs } from "../host/print.js";
import type { WaitOptions } from "../job/job.js";
import { suspend, type Wait } from "../job/suspend.js";

/**
 * Wait and notify. A notification that finds no waiter is not kept, so check the state in a loop.
 * No lock is needed: nothing else runs between the check and the `wait`.
 *
 * @example
 * ```ts
 * while (queue.length === 0) await notEmpty.wait();
 * ```
 */
export class Condition {
  readonly #waits = new Queue<Wait<void>>();

  /** Waits for the next notification. A cancelled waiter uses none up. */
  wait(options?: WaitOptions): Promise<void> {
    return suspend("a notification", undefined, options, (wait) => this.#waits.push(wait));
  }

  static {
    printAs(this, (condition) => `Condition [${condition.#waits.size} waiting]`);
  }

  /** Wakes the oldest waiter, if there is one. */
  notify(): void {
    this.#waits.shift()?.resume();
  }

  /** Wakes all who are waiting now. */
  notifyAll(): void {
    while (this.#waits.first) this.notify();
  }
}
