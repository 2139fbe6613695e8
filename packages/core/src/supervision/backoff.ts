import { checkDuration, checkOptions, misuse } from "../check/check.js";
import { anyCurrentJob, ownClockOf } from "../clock/real-clock.js";

/**
 * How long to pause before trying again: a fixed number of milliseconds, a function of how many
 * failures in a row there have been (from 1) and of the last one, or the settings of an exponential
 * backoff. For a supervised child that just ended, `error` is `undefined`.
 */
export type Backoff =
  | number
  | ((failures: number, error: unknown) => number)
  | {
      /** The first pause, 100 ms by default. */
      readonly initial?: number | undefined;
      /** What each pause is multiplied by for the next, 2 by default. */
      readonly factor?: number | undefined;
      /** The longest pause, 30 seconds by default. */
      readonly max?: number | undefined;
      /** The largest share of a pause that is taken off at random: 0 to 1, and 0.5 by default. */
      readonly jitter?: number | undefined;
    };

/**
 * Checks `backoff`, and gives its pause as a function of the failures in a row and the last of them. It
 * is for code that takes a {@link Backoff} of its own, as the cache does. Errors call the option `name`.
 */
export function backoffPauses(
  backoff: Backoff = {},
  name = "backoff",
): (failures: number, error: unknown) => number {
  if (typeof backoff === "number") {
    checkDuration(name, backoff);
    return () => backoff;
  }
  if (typeof backoff === "function") {
    return (failures, error) => {
      const ms = backoff(failures, error);
      checkDuration(`the result of ${name}`, ms);
      return ms;
    };
  }
  if (Object(backoff) !== backoff) misuse(name, "a number, a function or an object", backoff);
  checkOptions(backoff, { initial: "number", factor: "number", max: "number", jitter: "number" });
  const { initial = 100, factor = 2, max = Math.max(30_000, initial), jitter = 0.5 } = backoff;
  checkDuration(`${name}.initial`, initial);
  checkDuration(`${name}.max`, max);
  if (!(factor >= 1)) misuse(`${name}.factor`, "1 or more", factor, RangeError);
  if (!(jitter >= 0 && jitter <= 1)) misuse(`${name}.jitter`, "from 0 to 1", jitter, RangeError);
  // A cache asks for its pauses outside any job.
  const maker = testClock();
  const random = (): number => (testClock() ?? maker)?.random?.() ?? Math.random();
  return (failures) =>
    // The power reaches Infinity in the end, and 0 times that would be NaN.
    Math.min(max, initial && initial * factor ** (failures - 1)) * (1 - jitter * random());
}

/** Under `explore` chance comes from the clock too, so that a run can be repeated. */
function testClock(): { random?(): number } | undefined {
  return ownClockOf(anyCurrentJob()) as object | undefined;
}
