import { checkFunction, checkMilliseconds } from "../check/check.js";
import { keepingTime, now } from "../host/now.js";
import { unref } from "../host/timers.js";
import { baseOf, currentFrame } from "../job/frame.js";
import type { JobNode } from "../job/job-node.js";
import type { Clock } from "./clock.js";

/** `setTimeout` fires at once for anything longer, so a longer wait is a chain of these. */
const LONGEST_TIMEOUT = 2 ** 31 - 1;

// The globals are looked up on each call, so that a test's fake timers apply.
const realClock: Clock = {
  now,
  schedule(ms, callback, options) {
    checkMilliseconds("ms", ms);
    checkFunction("callback", callback);
    if (ms > LONGEST_TIMEOUT) return chain(ms, callback, options);
    const timer = setTimeout(keepingTime(ms, callback), ms > 0 ? Math.ceil(ms) : 0);
    if (options?.keepAlive === false) unref(timer);
    return stopTimer.bind(undefined, clearTimeout, timer, ms);
  },
};

/**
 * Node has one list for all timers of a length, and drops it with its last timer unless that is unreferenced.
 * Making it anew is a fifth of a `withTimeout`. A list that is kept stays until its time is up, so only
 * round lengths get that: they are constants, which come again, and there are few of them.
 */
function stopTimer(clear: typeof clearTimeout, timer: NodeJS.Timeout, ms: number): void {
  if (ms % 100 === 0 && ms <= 600_000) unref(timer);
  clear(timer);
}

const chain: Clock["schedule"] = (ms, callback, options) => {
  let cancel: () => void = realClock.schedule(
    LONGEST_TIMEOUT,
    () => (cancel = realClock.schedule(ms - LONGEST_TIMEOUT, callback, options)),
    options,
  );
  return () => cancel();
};

/**
 * The clock of `job`, or without one that of the detached code that is running, unless it is the real one. The job
 * may be another copy's: where it keeps its clock is part of the protocol.
 */
export function ownClockOf(job: JobNode | undefined): Clock | undefined {
  return job ? job.inherited.clock : baseOf(currentFrame())?.clock;
}

export function clockOf(job: JobNode | undefined): Clock {
  return ownClockOf(job) ?? realClock;
}

/** The current job, of whichever copy. Asking only for its clock needs no mirror, nor any of the tree's code. */
export function anyCurrentJob(): JobNode | undefined {
  return baseOf(currentFrame())?.job;
}
