import { checkBody, checkDuration, checkOptions, type OptionTypes } from "../check/check.js";
import { dumpJobs } from "../describe/dump-jobs.js";
import { TimeoutError } from "../errors/errors.js";
import { runIn } from "../job/frame.js";
import { coroutineScope } from "../scope/coroutine-scope.js";
import { JOB_OPTIONS, type ScopeNode } from "../scope/scope-node.js";
import type { JobOptions, Scope } from "../scope/scope.js";
import { contextOf, type TestContext } from "./test-context.js";
import { VirtualClock } from "./virtual-clock.js";

/** Options of {@link runTest}. */
export interface RunTestOptions extends JobOptions {
  /**
   * Real milliseconds after which the test fails with a job dump. By default that is 60 seconds,
   * or 4 seconds in which nothing virtual happens: just under most test runners' own limit.
   */
  readonly timeout?: number | undefined;
}

const DEFAULT_TIMEOUT = 60_000;
const IDLE_TIMEOUT = 4000;
const LONGEST_TICK = 100;
const HELD =
  "\nA test.real holds the clock still. It must not wait for a timer, or for the io of other work.";

// Taken at load, so that the watchdog runs in real time under fake timers.
const { setInterval, clearInterval, setTimeout } = globalThis;
const realNow = /* @__PURE__ */ performance.now.bind(performance);

/** Calls `onStuck` once the test has used up its real time, and returns a function to stop. */
function watch(clock: VirtualClock, timeout: number | undefined, onStuck: () => void): () => void {
  const deadline = realNow() + (timeout ?? DEFAULT_TIMEOUT);
  const tick = Math.min(LONGEST_TICK, (timeout ?? Infinity) / 4);
  let fired = 0;
  // Counted in ticks, so that a test that keeps the thread busy does not pass for an idle one.
  let idle = 0;
  const check = (): void => {
    idle = clock.fired === fired && clock.holds === 0 ? idle + tick : 0;
    fired = clock.fired;
    if (realNow() < deadline && (timeout !== undefined || idle < IDLE_TIMEOUT)) return;
    clearInterval(timer);
    onStuck();
  };
  // Outside the test: jsdom sets a new timer for each tick, which would pass for one of the test's.
  const timer = runIn(undefined, () => setInterval(check, tick), undefined);
  return () => clearInterval(timer);
}

/**
 * Runs `body` in a scope with a virtual clock of its own, and resolves to its value. The clock
 * starts at 0 and jumps to the next timer whenever nothing else is ready; it waits for real
 * I/O only in `test.real`. A stuck test is cancelled, and fails with a `TimeoutError` that holds the job dump.
 *
 * @example
 * ```ts
 * await runTest(async (test) => {
 *   await delay(60_000);
 *   expect(test.now).toBe(60_000);
 * });
 * ```
 */
export function runTest<T>(
  body: (test: TestContext) => T | PromiseLike<T>,
  options: RunTestOptions = {},
): Promise<T> {
  return new Promise((resolve) => {
    checkTest(body, options, TEST_OPTIONS);
    resolve(runOn(new VirtualClock(), body, options));
  });
}

export const TEST_OPTIONS: OptionTypes = { ...JOB_OPTIONS, timeout: "" };

export function checkTest(body: unknown, options: RunTestOptions, types: OptionTypes): void {
  checkBody(body);
  checkOptions(options, types);
  if (options.timeout !== undefined) checkDuration("timeout", options.timeout);
}

export function runOn<T>(
  clock: VirtualClock,
  body: (test: TestContext) => T | PromiseLike<T>,
  { timeout, name = "test", onError }: RunTestOptions,
): Promise<T> {
  return new Promise((resolve, reject) => {
    function run(scope: Scope): T | PromiseLike<T> {
      const { job } = scope as ScopeNode;
      const unwatch = watch(clock, timeout, () => {
        const dump = dumpJobs(job) + (clock.holds > 0 ? HELD : "");
        reject(new TimeoutError(`The test is stuck at virtual time ${clock.now()} ms:\n${dump}`));
        job.cancel("The test is stuck");
        // Cleanups get a moment of virtual time, but an endless one must not spin for ever.
        setTimeout(() => clock.stop(), LONGEST_TICK);
      });
      job.inherited = { ...job.inherited, clock };
      // An observer took its start from the clock that it had until now.
      if (job.since !== undefined) job.since = 0;
      job.listen(() => {
        unwatch();
        clock.stop();
      });
      clock.director?.begin(job, unwatch);
      return body(contextOf(clock, scope));
    }
    coroutineScope(run, { name, onError }).then(resolve, reject);
  });
}
