import { currentContext, hasAsyncContext, runInContext } from "../host/context.js";
import type { Frame, Held, JobNode } from "./job-node.js";

export function baseOf(frame: Frame | undefined): Frame | undefined {
  return frame?.base ?? frame;
}

export const currentFrame = currentContext as () => Frame | undefined;

/** Calls `fn(argument)` with `frame` as the current one. */
export const runIn: <A, R>(frame: Frame | undefined, fn: (argument: A) => R, argument: A) => R =
  runInContext;

/** Calls `fn(argument)` with `job` as the current one, inside the locks that are `held`. */
export function runHolding<A, R>(
  job: JobNode | undefined,
  held: Held | undefined,
  fn: (argument: A) => R,
  argument: A,
): R {
  return runIn({ base: job?.frame ?? baseOf(currentFrame()), held }, fn, argument);
}

/** `fn`, to be called after an `await` of the library's own: in a browser it is given `job`'s frame again. */
export function inFrameOf<Args extends unknown[], R>(
  job: JobNode,
  fn: (...args: Args) => R,
): (...args: Args) => R {
  return hasAsyncContext ? fn : (...args) => runIn(job.frame, () => fn(...args), undefined);
}
