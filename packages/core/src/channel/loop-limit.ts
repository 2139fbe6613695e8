import { clockOf } from "../clock/real-clock.js";
import type { WaitOptions } from "../job/job.js";
import { currentJob } from "../tree/caller.js";
import { ownJob } from "../tree/mirror.js";
import type { Wait } from "../tree/suspend.js";

/** The `timeout` of a loop. As a signal does, it covers all of the loop's waits, from the first. */
export class LoopLimit {
  readonly #options: WaitOptions | undefined;
  readonly #ms: number;
  #deadline: number | undefined;
  /** As of the last `nextOptions`. A timeout of 0 is never over: it takes what needs no wait. */
  isOver = false;

  constructor(options: WaitOptions | undefined) {
    this.#options = options;
    // What is no number is left for the wait to refuse.
    this.#ms = typeof options?.timeout === "number" ? options.timeout : Infinity;
  }

  /** The options for the next wait. */
  nextOptions(): WaitOptions | undefined {
    const options = this.#options;
    if (this.#ms === Infinity) return options;
    const now = clockOf(ownJob(options?.scope?.job) ?? currentJob()).now();
    this.#deadline ??= now + this.#ms;
    this.isOver = this.#ms > 0 && now >= this.#deadline;
    return { ...options, timeout: this.#deadline - now };
  }

  /** Ends a wait that comes when the time is over. A cancelled job gets its cancellation instead. */
  stop(wait: Wait<never>): void {
    if (!wait.job?.cancellation) wait.timeOut(this.#ms);
  }
}
