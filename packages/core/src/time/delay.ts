import { hasAsyncContext } from "../host/context.js";
import { nextTurn } from "../host/timers.js";
import { runningBodies } from "../job/body-node.js";
import type { WaitOptions } from "../job/job.js";
import { clockOf, ownClockOf } from "../job/real-clock.js";
import { suspend } from "../job/suspend.js";

let mayWarn = !hasAsyncContext;

/**
 * Waits `ms` milliseconds on the job's clock, or throws as soon as the job is cancelled. `Infinity`
 * and values over 2^31 work; zero or less waits for the next timer tick.
 */
export function delay(ms: number, options?: WaitOptions): Promise<void> {
  return suspend("delay", ms, options, (wait) => {
    if (
      mayWarn &&
      !wait.job &&
      !options?.signal &&
      options?.timeout === undefined &&
      runningBodies > 0
    ) {
      mayWarn = false;
      console.warn(
        "Coscope: this delay cannot be cancelled: in a browser, use delay(ms, { scope })",
      );
    }
    return clockOf(wait.job).schedule(ms, wait.resume.bind(wait));
  });
}

/** Lets timers, I/O and other jobs run, and throws if the job is cancelled. Time does not jump. */
export function yieldNow(options?: WaitOptions): Promise<void> {
  return suspend("yield", undefined, options, (wait) => {
    const resume = (): void => wait.resume();
    const virtualClock = ownClockOf(wait.job);
    return virtualClock ? virtualClock.schedule(0, resume) : void nextTurn(resume);
  });
}
