import { currentJob } from "../tree/caller.js";
import { Mirror } from "../tree/mirror.js";
import type { Scope } from "./scope.js";

/**
 * The scope of the current job, or `undefined` if there is none or it has completed. In a browser
 * it is known only until the body's first `await`.
 */
export function currentScope(): Scope | undefined {
  const job = currentJob();
  return (job instanceof Mirror ? job.lent.scope : job?.ownScope) as Scope | undefined;
}

/**
 * The `signal` of the current job, or `undefined` if there is none. It lets a helper that is given no
 * scope be cancelled with whoever calls it.
 *
 * @example
 * ```ts
 * const get = (url: string) => fetch(url, { signal: currentSignal() });
 * ```
 */
export function currentSignal(): AbortSignal | undefined {
  return currentScope()?.signal;
}
