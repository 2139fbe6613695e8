import { boundedLog } from "../describe/bounded-log.js";
import { isEcho } from "../errors/echo.js";
import { ignoring, isCancellationError, ofDroppedWork, refusedCalls } from "../errors/errors.js";
import { provenFailures } from "../errors/verdict.js";
import { areDropsUnseen, dropRejections } from "../host/rejections.js";
import { shared } from "../host/shared.js";
import { nextTurn } from "../host/timers.js";
import { baseOf, currentFrame } from "../job/frame.js";

/** The cancellation behind `reason`, if that is of a wait which its job left pending. */
function droppedWorkIn(reason: unknown): Error | undefined {
  let found: Error | undefined;
  const isProof = (error: object): boolean =>
    ofDroppedWork.has(error) && !!(found = error as Error);
  return isEcho(reason, isProof) ? found : undefined;
}

/** Whether an unhandled rejection only reports a cancellation. It runs in the promise's async context. */
function isCancelledWork(reason: unknown): boolean {
  // Its job was live, though that of the code which dropped it may not be, as in a grace.
  if (provenFailures.has(reason as object)) return false;
  const frame = currentFrame();
  const { job, wasCancelled } = baseOf(frame) ?? {};
  // With no job to ask, as on a runtime that loses the context here, an abort counts as an echo.
  if (frame?.wasCancelled || (job ? job.isCancelled : wasCancelled !== false))
    return isEcho(reason);
  // Any other job's error is its own, whatever caused it, unless it is work that the job's end cut short.
  return isEcho(reason, isCancellationError, false) || (!job && !!droppedWorkIn(reason));
}

const warnOfDroppedWork = /* @__PURE__ */ boundedLog("jobs completed with a wait still pending");
/** One cancellation can end as several rejections, each of which several listeners may ask about. */
const logged = shared("loggedDrops", () => new WeakSet<object>());

/** Whether an unhandled rejection is to be ignored. If it stands for work that was dropped, that is logged. */
export function ignoreIfCancelled(reason: unknown, isException = false): boolean {
  if (refusedCalls.has(reason as object)) return true;
  // A stream throws its cancellation as an "error" event. An exception has often lost its job, so it needs proof.
  if (isException && !isEcho(reason, isCancellationError)) return false;
  if (!isCancelledWork(reason)) return false;
  const dropped = droppedWorkIn(reason);
  if (dropped && !logged.has(dropped)) {
    logged.add(dropped);
    warnOfDroppedWork(dropped.message);
  }
  return true;
}

let users = 0;
let stop: () => void;

function start(): () => void {
  const stopDropping = dropRejections(ignoreIfCancelled);
  ignoring.mayHear = areDropsUnseen() ? holdForATurn : undefined;
  return () => {
    stopDropping();
    ignoring.mayHear = undefined;
  };
}

/** The runtime tells of a rejection later in the turn, and must not find that nobody ignores it any more. */
function holdForATurn(): true {
  nextTurn(ignoreUnhandledCancellations());
  return true;
}

/**
 * Until the returned function is called, an unhandled rejection that is a cancellation or its echo
 * is dropped, and on Node so is an uncaught exception that is a cancellation. Any other is treated as it
 * would have been, such as a live job's error that has a cancellation as its `cause`. Work that a job left
 * pending when it completed is logged. `main` turns this on.
 *
 * @example
 * ```ts
 * const a = f(), b = g();
 * await a; // if this throws the cancellation, nobody awaits `b`
 * await b;
 * ```
 */
export function ignoreUnhandledCancellations(): () => void {
  if (users++ === 0) stop = start();
  let isOn = true;
  return () => {
    if (isOn && --users === 0) stop();
    isOn = false;
  };
}
