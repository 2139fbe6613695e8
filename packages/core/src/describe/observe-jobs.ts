import { checkOptions, misuse } from "../check/check.js";
import { clockOf } from "../clock/real-clock.js";
import { shared } from "../host/shared.js";
import { nextTurn, unref } from "../host/timers.js";
import { originalOf, type JobNode } from "../job/job-node.js";
import type { Job, Outcome } from "../job/job.js";
import type { Tell } from "../job/seam.js";
import { boundedLog } from "./bounded-log.js";
import { describeError } from "./describe-error.js";
import { listenToJobs } from "./listen.js";

/** What {@link observeJobs} calls. Each runs within the event, so it should be quick and should only look. */
export interface JobObserver {
  /** A job has been made. Its body has not begun, and for a lazy or cancelled one may never. */
  onStart?: ((job: Job) => void) | undefined;
  /** It has been cancelled or has failed, and now unwinds. */
  onCancel?: ((job: Job) => void) | undefined;
  /** It has completed. It still has its `parent`. */
  onEnd?: ((job: Job, status: Outcome["status"]) => void) | undefined;
  /** One of its calls has to wait. `what` is one of a fixed few, such as "delay" or "receive". */
  onWait?: ((job: Job, what: string) => void) | undefined;
  /** That wait has ended, in any way. */
  onResume?: ((job: Job, what: string) => void) | undefined;
}

/** When each job was cancelled, if that was observed. Every copy's snapshots read it. */
export const cancelTimes = /* @__PURE__ */ shared(
  "cancelTimes",
  () => new WeakMap<object, number>(),
);

/** In whole milliseconds, which need no memory of their own. */
export function timeOn(job: JobNode): number {
  return Math.floor(clockOf(job).now());
}

/** After so many readings of the real clock in quick succession, one serves for so many events. */
const BURST = 64;
let [lastTime, sameTimes, reuses] = [0, 0, 0];

/**
 * Fast path: reading the real clock costs a third of a channel's wait, so a burst of events shares a reading.
 * That ends with the turn, so an age is too high by the time of a few events at most.
 */
function roughTimeOn(job: JobNode): number {
  if (job.inherited.clock) return timeOn(job);
  if (reuses > 0) return (reuses--, lastTime);
  const time = timeOn(job);
  sameTimes = time - lastTime > 1 ? 0 : sameTimes + 1;
  if (sameTimes === BURST) unref(nextTurn(() => (sameTimes = reuses = 0)));
  if (sameTimes >= BURST) reuses = BURST;
  return (lastTime = time);
}

const logThrow = /* @__PURE__ */ boundedLog("observers of jobs threw");

function complain(error: unknown): void {
  logThrow(`Coscope: an observer of jobs threw: ${describeError(error)}`);
}

function listenerFor(observer: JobObserver): Tell {
  /** A job with a grace is cancelled in two steps. */
  const cancelled = new WeakSet<object>();
  function cancel(job: JobNode): unknown {
    if (cancelled.has(job)) return undefined;
    cancelled.add(job);
    if (!cancelTimes.has(job)) cancelTimes.set(job, timeOn(job));
    return observer.onCancel?.(job);
  }
  const tell: Tell = (happening, job, wait) => {
    // A `CompletableDeferred` is in no tree, and was never heard to start.
    if (!wait && !job.ownScope) return;
    try {
      let result: unknown;
      if (happening === "start") {
        job.since ??= roughTimeOn(job);
        result = observer.onStart?.(job);
      } else if (happening === "end") result = observer.onEnd?.(job, job.status);
      else if (!wait) result = cancel(job);
      else if (happening === "resume") result = observer.onResume?.(originalOf(job), wait.what);
      else if (happening === "wait") {
        wait.since ??= roughTimeOn(job);
        result = observer.onWait?.(originalOf(job), wait.what);
      }
      if (result instanceof Promise) result.catch(complain);
    } catch (error) {
      complain(error);
    }
    if (happening === "start" && job.cancellation) tell("cancel", job);
  };
  return tell;
}

/**
 * Calls `observer` with every job, of every copy of the core, until the returned function is called.
 * Meanwhile {@link snapshotJobs} has ages. What an observer throws is logged, and harms no job.
 *
 * @example
 * ```ts
 * const stop = observeJobs({ onEnd: (job, status) => ended[status]++ });
 * ```
 */
export function observeJobs(observer: JobObserver): () => void {
  if (observer === undefined) misuse("observer", "an object", observer);
  const names = ["onStart", "onCancel", "onEnd", "onWait", "onResume"];
  // An instance of a class has fields of its own.
  if (typeof observer !== "object" || observer?.constructor === Object || !observer)
    checkOptions(observer, Object.fromEntries(names.map((name) => [name, "function"])));
  return listenToJobs(listenerFor(observer));
}
