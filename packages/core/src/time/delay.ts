import { clockOf, ownClockOf } from "../clock/real-clock.js";
import { nextTurn } from "../host/timers.js";
import type { WaitOptions } from "../job/job.js";
import { suspend, type Teardown, type Wait } from "../tree/suspend.js";

/**
 * Waits `ms` milliseconds on the job's clock, or throws as soon as the job is cancelled. `Infinity`
 * and values over 2^31 work; zero or less waits for the next timer tick.
 */
export function delay(ms: number, options?: WaitOptions): Promise<void> {
  return suspend("delay", ms, options, (wait) =>
    clockOf(wait.job).schedule(ms, wait.resume.bind(wait)),
  );
}

/** Lets timers, I/O and other jobs run, and throws if the job is cancelled. Time does not jump. */
export function yieldNow(options?: WaitOptions): Promise<void> {
  return suspend("yield", undefined, options, resumeNextTurn);
}

export function resumeNextTurn(wait: Wait<void>): Teardown | undefined {
  const resume = (): void => wait.resume();
  const virtualClock = ownClockOf(wait.job);
  return virtualClock ? virtualClock.schedule(0, resume) : void nextTurn(resume);
}
