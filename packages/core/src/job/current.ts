import { currentContext, runInContext } from "../host/context.js";
import type { Clock } from "./clock.js";
import type { JobNode } from "./job-node.js";

/** One `withLock` that the running code is inside of, and those around it. */
export interface Held {
  readonly outer: Held | undefined;
}

/**
 * What running code knows of where it is. A timer or a pooled socket keeps the frame that it was made
 * in, so a job's frame is an object of its own, which lets go of the job when that completes.
 */
export interface Frame {
  job?: JobNode | undefined;
  readonly held: Held | undefined;
  /** In place of `job`: the frame that this is a stretch of, such as the inside of a lock. */
  readonly base?: Frame | undefined;
  /** In place of `job`: the clock that detached code goes on with. */
  readonly clock?: Clock | undefined;
  /** Once `job` has gone, whether it had been cancelled. Abort listeners run with it set, too. */
  wasCancelled?: boolean;
}

export function baseOf(frame: Frame | undefined): Frame | undefined {
  return frame?.base ?? frame;
}

export const currentFrame = currentContext as () => Frame | undefined;

/** Calls `fn(argument)` with `frame` as the current one. */
export const runIn: <A, R>(frame: Frame | undefined, fn: (argument: A) => R, argument: A) => R =
  runInContext;

/** A completed job counts as none: a pooled socket's callbacks must not inherit a dead request. */
export function currentJob(): JobNode | undefined {
  return baseOf(currentFrame())?.job;
}

/** Calls `fn(argument)` with `job` as the current one, inside the locks that are `held`. */
export function runHolding<A, R>(
  job: JobNode | undefined,
  held: Held | undefined,
  fn: (argument: A) => R,
  argument: A,
): R {
  return runIn({ base: job?.frame ?? baseOf(currentFrame()), held }, fn, argument);
}
