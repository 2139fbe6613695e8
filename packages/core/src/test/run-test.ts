import { checkBody, checkDuration, checkOptions, misuse } from "../check/check.js";
import { dumpJobs } from "../describe/dump-jobs.js";
import { TimeoutError } from "../errors/errors.js";
import { coroutineScope } from "../scope/coroutine-scope.js";
import { JOB_OPTIONS, type ScopeNode } from "../scope/scope-node.js";
import type { JobOptions, Scope } from "../scope/scope.js";
import { suspend } from "../tree/suspend.js";
import { VirtualClock } from "./virtual-clock.js";

/** What the body of {@link runTest} gets. */
export interface TestContext {
  /** Virtual milliseconds since the test began. */
  readonly now: number;
  /** The scope that the body runs in. */
  readonly scope: Scope;
  /** Lets `ms` of virtual time pass, and resolves after everything that is due by then has run. */
  advanceBy(ms: number): Promise<void>;
}

/** Options of {@link runTest}. */
export interface RunTestOptions extends JobOptions {
  /**
   * Real milliseconds after which the test fails with a job dump. By default that is 60 seconds,
   * or 4 seconds in which no virtual timer fires: just under most test runners' own limit.
   */
  readonly timeout?: number | undefined;
}

const DEFAULT_TIMEOUT = 60_000;
const IDLE_TIMEOUT = 4000;
const LONGEST_TICK = 100;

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
  const timer = setInterval(() => {
    idle = clock.fired === fired ? idle + tick : 0;
    fired = clock.fired;
    if (realNow() < deadline && (timeout !== undefined || idle < IDLE_TIMEOUT)) return;
    clearInterval(timer);
    onStuck();
  }, tick);
  return () => clearInterval(timer);
}

/**
 * Runs `body` in a scope with a virtual clock of its own, and resolves to its value. The clock
 * starts at 0 and jumps to the next timer whenever nothing else is ready; it does not wait for real
 * I/O. A stuck test is cancelled, and fails with a `TimeoutError` that holds the job dump.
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
  return new Promise((resolve, reject) => {
    checkBody(body);
    checkOptions(options, { ...JOB_OPTIONS, timeout: "" });
    const { timeout, name = "test", onError } = options;
    if (timeout !== undefined) checkDuration("timeout", timeout);
    const clock = new VirtualClock();

    function run(scope: Scope): T | PromiseLike<T> {
      const { job } = scope as ScopeNode;
      job.inherited = { ...job.inherited, clock };
      const unwatch = watch(clock, timeout, () => {
        const dump = dumpJobs(job);
        reject(new TimeoutError(`The test is stuck at virtual time ${clock.now()} ms:\n${dump}`));
        job.cancel("The test is stuck");
        // Cleanups get a moment of virtual time, but an endless one must not spin for ever.
        setTimeout(() => clock.stop(), LONGEST_TICK);
      });
      job.listen(() => {
        unwatch();
        clock.stop();
      });
      return body({
        get now() {
          return clock.now();
        },
        scope,
        advanceBy: (ms) =>
          suspend("advanceBy", ms, { scope }, (wait) => {
            checkDuration("ms", ms);
            if (ms === Infinity) misuse("ms", "finite", ms, RangeError);
            return clock.scheduleLast(ms, () => wait.resume());
          }),
      });
    }
    coroutineScope(run, { name, onError }).then(resolve, reject);
  });
}
