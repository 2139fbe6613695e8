import { asOptions } from "../../channel/produce.js";
import { hasAsyncContext } from "../../host/context.js";
import { isThenable, noop, RESOLVED } from "../../host/promises.js";
import { CONTAINED } from "../../job/flags.js";
import { currentFrame, runIn } from "../../job/frame.js";
import type { JobNode } from "../../job/job-node.js";
import { scopeOf, type ScopeNode } from "../../scope/scope-node.js";
import type { Scope } from "../../scope/scope.js";
import { callerOf, currentJob } from "../../tree/caller.js";
import { refuse } from "../../tree/suspend.js";
import { after, callback, type Collect, type Pending, type Sink } from "./collector.js";
import type { Emit } from "./flow.js";
import { FORWARDS } from "./parcel.js";

/** Whether `job` is `owner`, or a scope that `owner` has entered and is waiting for. */
export function actsFor(job: JobNode | undefined, owner: JobNode): boolean {
  while (job && job !== owner && job.flags & CONTAINED) job = job.parent;
  return job === owner;
}

function misplaced(how: string): TypeError {
  return new TypeError(
    `emit was called ${how}. A flow emits one element at a time, each awaited, from its own ` +
      "body. To emit from callbacks or several jobs, use channelFlow.",
  );
}

/** For a browser, where `emitAll` may have lost the job: the scope of each `emit`. */
const owners = /* @__PURE__ */ new WeakMap<object, ScopeNode>();

export function ownerOf(emit: object): ScopeNode | undefined {
  return owners.get(emit);
}

/** Runs a user's `body` with an `emit` that holds it to the rules, and ends when it has. */
export function emitting<T>(
  sink: Sink<T>,
  scope: ScopeNode,
  body: (emit: Emit<T>) => unknown,
): Pending {
  let inFlight: Promise<void> | undefined;
  let hasEnded = false;
  // A misuse, or the collector's error. Later calls give it again and the flow ends with it, so a
  // body can neither swallow it nor lose it by not awaiting.
  let broken: { readonly error: unknown } | undefined;

  function breakWith(error: unknown, job?: JobNode): Promise<never> {
    // The cancellation of an inner scope, such as a `withTimeoutOrNull`, is that scope's to handle.
    const isInner = job !== scope.job && job?.cancellation?.error === error && error !== undefined;
    if (!isInner) broken ??= { error };
    const promise = refuse(error);
    promise.catch(noop);
    return promise;
  }

  const emit: Emit<T> = (element, options) => {
    if (hasEnded) return refuse(misplaced("after its flow had ended"));
    if (broken) return breakWith(broken.error);
    if (inFlight) return breakWith(misplaced("concurrently"));
    let job = scope.job;
    try {
      // Fast path: nearly every call is from the body's own job.
      const current = currentFrame() === job.frame ? job : currentJob();
      job = (options ? callerOf(asOptions(options)) : current) ?? job;
      if (!actsFor(job, scope.job)) throw misplaced("concurrently, from another job");
      job.throwIfCancelled();
      const own = job === scope.job ? scope : scopeOf(job);
      const pending =
        job === current
          ? sink(element, own)
          : runIn(job.frame, () => sink(element, own), undefined);
      // Fast path: a synchronous downstream costs no promise.
      return pending === undefined ? RESOLVED : track(pending, job);
    } catch (error) {
      return breakWith(error, job);
    }
  };

  (emit as { [FORWARDS]?: true })[FORWARDS] = true;
  if (!hasAsyncContext) owners.set(emit, scope);

  function track(pending: PromiseLike<unknown>, job: JobNode): Promise<void> {
    const promise: Promise<void> = Promise.resolve(pending).then(
      () => (inFlight = undefined),
      (error: unknown) => {
        inFlight = undefined;
        promise.catch(noop);
        return breakWith(error, job);
      },
    );
    return (inFlight = promise);
  }

  function end(failure?: { readonly error: unknown }): Pending {
    hasEnded = true;
    if (inFlight) return inFlight.catch(noop).then(() => end(failure));
    const last = failure ?? broken;
    if (last) throw last.error;
    return undefined;
  }

  let result: unknown;
  try {
    result = body(emit);
  } catch (error) {
    return end({ error });
  }
  // That is what a body gives which only returns an `emit` that did not have to wait.
  if (result === RESOLVED || !isThenable(result)) return end();
  return result.then(
    () => end(),
    (error: unknown) => end({ error }),
  );
}

/** `emitting`, for a body whose result is an answer. */
export function askEmitting<T>(
  sink: Sink<T>,
  scope: ScopeNode,
  body: (emit: Emit<T>) => unknown,
): boolean | PromiseLike<boolean> {
  let answer = false;
  const pending = emitting(sink, scope, (emit) =>
    after(body(emit), (result) => void (answer = !!result)),
  );
  return pending ? pending.then(() => answer) : answer;
}

/** The flow of what a user's `body` emits. */
export function emitted<T>(
  name: string,
  body: (emit: Emit<T>, scope: Scope) => unknown,
): Collect<T> {
  const fn = callback(name, body);
  return async (sink, scope) => {
    await emitting(sink, scope, (emit) => fn(emit, scope));
  };
}
