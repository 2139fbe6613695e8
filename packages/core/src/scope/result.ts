import { Cancellation, excuse } from "../errors/errors.js";
import { suppressedErrors } from "../errors/suppressed.js";
import { handOver, handOverFailure } from "../errors/verdict.js";
import { onAbort } from "../host/abort.js";
import { RESOLVED } from "../host/promises.js";
import { SHIELDED } from "../job/flags.js";
import type { JobNode } from "../job/job-node.js";
import type { BodyNode } from "../tree/body-node.js";
import { expireAfter, Expiry } from "../tree/expiry.js";
import { keepOn } from "../tree/keep.js";
import { refuse } from "../tree/suspend.js";
import { cancelTree } from "../tree/tree.js";

/** A scope's time limit, and what its caller gets if that is the first thing to stop it. */
export interface Limit<U> {
  readonly ms: number;
  readonly onExpiry: (expiry: Expiry) => U;
}

export function throwTimeout(expiry: Expiry): never {
  throw expiry.toTimeoutError();
}

/** Runs `job` at once, and settles as it does, for its `caller`. `signal` cancels it, and its reason is then the error. */
export function runForResult<T, U>(
  job: BodyNode,
  caller: JobNode | undefined,
  signal: AbortSignal | undefined,
  limit: Limit<U> | undefined,
): Promise<T | U> {
  const isBornCancelled = job.isCancelled;
  let aborted: Cancellation | undefined;
  if (signal)
    job.listen(onAbort(signal, () => cancelTree(job, (aborted = new Cancellation(signal.reason)))));
  let expiry: Expiry | undefined;
  const promise = new Promise<T | U>((resolve, reject) => {
    job.link(() => {
      const { cancellation, failures } = job;
      if (!cancellation) return resolve(job.value as T);
      const error = cancellation === aborted && !failures ? (signal?.reason as unknown) : job.error;
      if (limit && expiry && error === expiry.error) return resolve(expired(limit, expiry));
      // A failure takes the place of the `TimeoutError`, and so takes over what that would have carried.
      if (expiry && failures) keepOn(error, suppressedErrors(expiry.error), job);
      // The caller of a scope that has timed out never sees its cancellation.
      if (!(cancellation instanceof Expiry)) handOver(error, caller);
      // A shielded scope can fail with an echo of its caller's cancellation, and with nothing else.
      if ((failures?.size ?? 0) > (job.flags & SHIELDED ? 1 : 0)) handOverFailure(error, caller);
      // A root's cancellation has no cancelled caller to explain it, so it has to be handled.
      if (!caller) return reject(error);
      excuse(promise, error);
      if (isBornCancelled) resolve(refuse(error, caller));
      else reject(error);
    });
  });
  if (limit) {
    expireAfter(job, limit.ms, (fired) => {
      expiry = fired;
      if (limit.onExpiry === throwTimeout) fired.willBeThrown();
    });
  }
  if (limit && limit.ms <= 0) job.endBody();
  else job.runBody();
  return promise;
}

/** The first tick lets the scope's promise adopt this one, so that an error's stack has the awaiting caller. */
function expired<U>(limit: Limit<U>, expiry: Expiry): Promise<U> {
  return RESOLVED.then().then(() => limit.onExpiry(expiry));
}
