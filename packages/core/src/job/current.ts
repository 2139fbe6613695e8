import type * as AsyncHooks from "node:async_hooks";
import { builtin } from "../host/runtime.js";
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

let hooks: typeof AsyncHooks | undefined;
let storage: AsyncHooks.AsyncLocalStorage<Frame | undefined> | undefined;

/** False in browsers, where the current job is known only until the first `await`. */
export let hasAsyncContext = false;

SERVER: {
  hooks = builtin<typeof AsyncHooks>("async_hooks");
  storage = hooks && new hooks.AsyncLocalStorage();
  hasAsyncContext = storage !== undefined;
}

let synchronousFrame: Frame | undefined;

export function currentFrame(): Frame | undefined {
  SERVER: if (storage) return storage.getStore();
  return synchronousFrame;
}

/** Calls `fn(argument)` with `frame` as the current one. */
export function runIn<A, R>(frame: Frame | undefined, fn: (argument: A) => R, argument: A): R {
  SERVER: if (storage) return storage.run(frame, fn, argument);
  const outer = synchronousFrame;
  synchronousFrame = frame;
  try {
    return fn(argument);
  } finally {
    synchronousFrame = outer;
  }
}

/**
 * `runIn` for a microtask that does nothing else. Its context ends with it and need not be put back,
 * which on Node 24 saves one of two copies of all the async stores.
 */
export function runLastIn<A>(frame: Frame, fn: (argument: A) => void, argument: A): void {
  // Node 20 and 22 keep stores on async resources, and until their hooks are on a microtask has none
  // of its own: there `enterWith` would change the context of whoever launched the job.
  SERVER: if (storage && !("kResourceStore" in storage)) {
    storage.enterWith(frame);
    return fn(argument);
  }
  runIn(frame, fn, argument);
}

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

/** Calls its argument with the application's async stores as they were at some earlier point. */
export type Stores = <R>(fn: () => R) => R;

/** The stores that are in force now. The current job is among them. */
export function captureStores(): Stores {
  SERVER: if (hooks) {
    const resource = new hooks.AsyncResource("coscope");
    return (fn) => resource.runInAsyncScope(fn);
  }
  return (fn) => fn();
}
