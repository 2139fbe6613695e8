import { checkBody, checkDuration, checkFunction, checkOptions, misuse } from "../check/check.js";
import { currentFrame, runHolding } from "../job/frame.js";
import type { Held, JobNode } from "../job/job-node.js";
import type { Outcome } from "../job/job.js";
import { openScope } from "../scope/open-scope.js";
import type { Body, Scope } from "../scope/scope.js";
import { checkWaitOptions, currentJob } from "../tree/caller.js";
import { suspend } from "../tree/suspend.js";
import type { VirtualClock } from "./virtual-clock.js";

/** Options of {@link TestContext.io}. */
export interface IoOptions {
  /** An abort rejects the call at once, with the signal's reason. The effect may still happen. */
  readonly signal?: AbortSignal | undefined;
  /** The most virtual milliseconds that the call may take, 0 by default. With more, timers race with it. */
  readonly within?: number | undefined;
}

/** What the body of {@link runTest} or {@link explore} gets. Its functions need no `this`. */
export interface TestContext {
  /** Virtual milliseconds since the test began. */
  readonly now: number;
  /** The scope that the body runs in. */
  readonly scope: Scope;
  /** Lets `ms` of virtual time pass, and resolves after everything that is due by then has run. */
  advanceBy(this: void, ms: number): Promise<void>;
  /**
   * Stands in for real I/O, as a plain promise of `effect`'s result. The effect happens at one moment, and
   * the reply comes at a later one. `runTest` has calls end in the order in which they were made, before
   * any time passes; `explore` tries the other orders.
   *
   * @example
   * ```ts
   * const balance = await test.io("read", () => account.balance);
   * ```
   */
  io<T = void>(
    this: void,
    name: string,
    effect?: () => T | PromiseLike<T>,
    options?: IoOptions,
  ): Promise<T>;
  /**
   * Runs `body` in a child scope, and gives its outcome unless it fails. `explore` cancels that scope at each
   * point in turn: between events, and just after one of its waits has succeeded. `runTest` does not.
   */
  cancelAnywhere<T>(this: void, body: Body<T>): Promise<Outcome<T>>;
  /** Calls `fn`, and holds the clock still until its real I/O has ended. So `fn` must not wait for the clock. */
  real<T>(this: void, fn: () => T | PromiseLike<T>): Promise<T>;
}

/** Code under `test.real` is marked as code under a lock is. */
const realCalls = /* @__PURE__ */ new WeakSet<Held>();

export function isWithinReal(): boolean {
  let held = currentFrame()?.held;
  while (held && !realCalls.has(held)) held = held.outer;
  return !!held;
}

function io(
  clock: VirtualClock,
  name: string,
  effect: (() => unknown) | undefined,
  options: IoOptions | undefined,
): Promise<unknown> {
  try {
    if (typeof name !== "string") misuse("name", "a string", name);
    if (effect !== undefined) checkFunction("effect", effect);
    checkOptions(options, { signal: "", within: "" });
    const { signal, within = 0 } = options ?? {};
    checkWaitOptions({ signal });
    checkDuration("within", within);
    signal?.throwIfAborted();
    // The clock stands still for that, and would never get to it.
    if (isWithinReal()) return Promise.resolve().then(effect);
    return clock.call(name, effect, within, signal);
  } catch (error) {
    return Promise.reject(error);
  }
}

async function cancelAnywhere<T>(
  clock: VirtualClock,
  test: Scope,
  body: Body<T>,
): Promise<Outcome<T>> {
  checkBody(body);
  const caller = currentJob() ?? (test.job as JobNode);
  let job: JobNode | undefined;
  const run: Body<T> = (scope) => {
    job = scope.job as JobNode;
    clock.director?.offer(job);
    return body(scope);
  };
  try {
    const options = { scope: { job: caller }, name: body.name || "cancelAnywhere" };
    return { status: "completed", value: await openScope(0, run, options) };
  } catch (error) {
    if (job?.status !== "cancelled" || caller.isCancelled) throw error;
    return { status: "cancelled", error };
  }
}

async function real<T>(clock: VirtualClock, fn: () => T | PromiseLike<T>): Promise<T> {
  checkFunction("fn", fn);
  const release = clock.hold();
  const [origin, mark] = [clock.origin(), { outer: currentFrame()?.held }];
  realCalls.add(mark);
  try {
    const result = await runHolding(currentJob(), mark, fn, undefined);
    clock.director?.mayCancelAfter("real", origin);
    return result;
  } finally {
    // What `fn` has left running keeps the mark.
    realCalls.delete(mark);
    release();
  }
}

export function contextOf(clock: VirtualClock, scope: Scope): TestContext {
  return {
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
    io: (name, effect, options) => io(clock, name, effect, options) as Promise<never>,
    cancelAnywhere: (body) => cancelAnywhere(clock, scope, body),
    real: (fn) => real(clock, fn),
  };
}
