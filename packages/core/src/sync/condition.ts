import { printAs } from "../host/print.js";
import type { WaitOptions } from "../job/job.js";
import { WaitQueue } from "./wait-queue.js";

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
  readonly #waits = new WaitQueue("a notification");

  /** Waits for the next notification. A cancelled waiter uses none up. */
  wait(options?: WaitOptions): Promise<void> {
    return this.#waits.wait(options);
  }

  static {
    printAs(this, (condition) => `Condition [${condition.#waits.size} waiting]`);
  }

  /** Wakes the oldest waiter, if there is one. */
  notify(): void {
    this.#waits.wake();
  }

  /** Wakes all who are waiting now. */
  notifyAll(): void {
    while (this.#waits.wake());
  }
}
