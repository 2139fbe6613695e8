/** The protocol under every flow. */
import { checkBody } from "../../check/check.js";
import { CancellationError } from "../../errors/errors.js";
import { hasAsyncContext } from "../../host/context.js";
import { isThenable, RESOLVED } from "../../host/promises.js";
import { CONTAINED } from "../../job/flags.js";
import { runIn } from "../../job/frame.js";
import type { JobNode } from "../../job/job-node.js";
import type { ScopeNode } from "../../scope/scope-node.js";

/** `undefined` when a step is already done, which is how synchronous stages get by without promises. */
export type Pending = PromiseLike<unknown> | undefined;

/** Takes one element. The scope travels with it, because a browser would lose the current job. */
export type Sink<T> = (element: T, scope: ScopeNode) => Pending;

/** Runs a flow into `sink`. */
export type Collect<T> = (sink: Sink<T>, scope: ScopeNode) => Promise<void>;

export function pendingOf(result: unknown): Pending {
  // That is what an `emit` gives which did not have to wait.
  return result !== RESOLVED && isThenable(result) ? result : undefined;
}

/** Passes `result` to `next`: at once, or when it has resolved if it is a promise. */
export function after<T>(result: T | PromiseLike<T>, next: (value: T) => Pending): Pending {
  return isThenable(result) ? result.then(next) : next(result);
}

/**
 * Checks a user's callback, whose last argument is a scope. In a browser it also makes that the
 * current one, so that a callback, like a body, knows its job until its first `await`.
 */
export function bareCallback<Args extends unknown[], R>(
  name: string,
  fn: (...args: Args) => R,
): (...args: Args) => R {
  checkBody(fn, name);
  if (hasAsyncContext) return fn;
  return (...args) => runIn((args.at(-1) as ScopeNode).job.frame, () => fn(...args), undefined);
}

/** The jobs in which callbacks go on starting after a cancellation, each with the job whose own would end that. */
const finishers = /* @__PURE__ */ new WeakMap<JobNode, JobNode | undefined>();

/** Lets callbacks start in `job`, and in the scopes that it waits for, until `work` has ended or `boss` is cancelled. */
export async function finishing(job: JobNode, work: () => unknown, boss?: JobNode): Promise<void> {
  finishers.set(job, boss);
  try {
    await work();
  } finally {
    finishers.delete(job);
  }
}

/** To be called before a user's callback: none starts after a cancellation. */
export function checkGoingOn(job: JobNode): void {
  if (!job.cancellation) return;
  let at: JobNode | undefined = job;
  while (at && !finishers.has(at)) at = at.flags & CONTAINED ? at.parent : undefined;
  if (!at || finishers.get(at)?.cancellation) throw job.cancellation.error;
}

/** `bareCallback`, which in a cancelled job throws in place of the call. */
export function callback<Args extends unknown[], R>(
  name: string,
  fn: (...args: Args) => R,
): (...args: Args) => R {
  const bare = bareCallback(name, fn);
  return (...args) => {
    checkGoingOn((args[args.length - 1] as ScopeNode).job);
    return bare(...args);
  };
}

/**
 * Collects until the sink calls `stop`, which unwinds the upstream with a cancellation that only
 * this call catches. Resolves to whether it did.
 */
export async function collectUntilStopped<T>(
  upstream: Collect<T>,
  scope: ScopeNode,
  makeSink: (stop: () => never) => Sink<T>,
): Promise<boolean> {
  let stopped: CancellationError | undefined;
  const sink = makeSink(() => {
    throw (stopped ??= new CancellationError("The flow's collector needs no more elements"));
  });
  try {
    await upstream((element, own) => {
      if (stopped) throw stopped;
      return sink(element, own);
    }, scope);
    return false;
  } catch (error) {
    if (!stopped || error !== stopped) throw error;
    return true;
  }
}

/** Likewise, but a cancellation that came while the upstream was unwinding is not passed over. */
export async function collectWhile<T>(
  ...args: Parameters<typeof collectUntilStopped<T>>
): Promise<void> {
  if (await collectUntilStopped(...args)) args[1].job.throwIfCancelled();
}
