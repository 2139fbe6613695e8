/**
 * The time that goes with the timers in force. A test may switch fake timers on or off under a living
 * program: the time then goes on from where it was, at the new timers' pace.
 */

const firstTimers = setTimeout;
const firstPerformance = performance;

let timers = firstTimers;
let fake: { now(): number } | undefined;
let offset = 0;
let last = 0;

/** The fakes of Jest and vitest replace `performance`. Those of `node:test` replace `Date` at most. */
function fakeInForce(): typeof fake {
  if (timers === firstTimers) return undefined;
  if (performance !== firstPerformance) return performance;
  return String(Date.now).includes("[native") ? undefined : Date;
}

export function now(): number {
  if (timers !== setTimeout) {
    // Fakes that are gone still show where they stopped, or else have been reset.
    const before =
      fake || timers === firstTimers
        ? Math.max(last, (fake ?? firstPerformance).now() + offset)
        : last;
    timers = setTimeout;
    fake = fakeInForce();
    // Fake time starts at 0, so what it shows has passed since the switch, unless it was set to a date.
    const shown = (fake ?? performance).now();
    offset = fake && shown < 1e11 ? before : before - shown;
  }
  return (last = (fake ?? performance).now() + offset);
}

/** `callback`, for a timer of `ms`. Where only the timers are fake, its firing is all that moves the time. */
export function keepingTime(ms: number, callback: () => void): () => void {
  if (setTimeout === firstTimers) return callback;
  const due = now() + ms;
  return () => {
    if (!fake) offset += Math.max(0, due - now());
    callback();
  };
}
