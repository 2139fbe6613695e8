import { isEcho } from "../errors/echo.js";
import { isCancellationError } from "../errors/errors.js";
import { dropRejections } from "../host/rejections.js";
import { baseOf, currentFrame } from "../job/frame.js";

/** Whether an unhandled rejection only reports a cancellation. It runs in the promise's async context. */
export function isCancelledWork(reason: unknown): boolean {
  if (isEcho(reason, isCancellationError)) return true;
  const frame = currentFrame();
  const { job, wasCancelled } = baseOf(frame) ?? {};
  // With no job to ask, as on a runtime that loses the context here, an abort counts as an echo.
  const mayEcho = frame?.wasCancelled || (job ? job.isCancelled : wasCancelled !== false);
  return mayEcho && isEcho(reason);
}

let users = 0;
let stop: () => void;

/**
 * Until the returned function is called, an unhandled rejection that is a cancellation or its echo
 * is dropped. Any other is treated as it would have been. `main` turns this on.
 *
 * @example
 * ```ts
 * const a = f(), b = g();
 * await a; // if this throws the cancellation, nobody awaits `b`
 * await b;
 * ```
 */
export function ignoreUnhandledCancellations(): () => void {
  if (users++ === 0) stop = dropRejections(isCancelledWork);
  let isOn = true;
  return () => {
    if (isOn && --users === 0) stop();
    isOn = false;
  };
}
